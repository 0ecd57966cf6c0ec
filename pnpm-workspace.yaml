packages:
  - packages/*
  - examples
  - bench
# Their binaries come as packages, so no install script needs to run.
ignoredBuiltDependencies: [esbuild, nx]
