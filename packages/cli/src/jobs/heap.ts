const AFTER_MILLISECONDS = 200;

/**
 * V8 lets garbage grow to four times what is alive, which adds 50 MiB to a run whose data waits. What is alive here is
 * small, so collecting sooner costs no time that could be measured. A short run is spared loading `node:v8`.
 */
export function keepHeapTight(): void {
  const tighten = (): void => process.getBuiltinModule('node:v8').setFlagsFromString('--heap-growing-percent=20');
  setTimeout(tighten, AFTER_MILLISECONDS).unref();
}
