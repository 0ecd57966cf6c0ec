# shellcheck shell=bash
# A throwaway Redis server on loopback, for the tests of worker. Source it after .ci/debian.sh and .ci/databases.sh.
# start_redis exports TRANSLOOM_TEST_REDIS_URL. stop_redis removes it all.

redis_folder=''
redis_pid=''

start_redis() {
  command -v redis-server >/dev/null || install_packages redis-server || return
  redis_folder=$(mktemp -d) || return
  local password port
  password=$(node -p "require('crypto').randomBytes(12).toString('hex')")
  port=$(free_port)
  printf '%s\n' 'bind 127.0.0.1' "port $port" "requirepass $password" 'save ""' "dir \"$redis_folder\"" \
    >"$redis_folder/redis.conf"
  redis-server "$redis_folder/redis.conf" >"$redis_folder/redis.log" 2>&1 &
  redis_pid=$!
  for _ in $(seq 300); do
    if grep -qs 'Ready to accept connections' "$redis_folder/redis.log"; then
      export TRANSLOOM_TEST_REDIS_URL="redis://:$password@127.0.0.1:$port"
      return 0
    fi
    kill -0 "$redis_pid" 2>/dev/null || break
    sleep 0.1
  done
  echo 'Redis did not start:' >&2
  cat "$redis_folder/redis.log" >&2
  return 1
}

stop_redis() {
  if [ -n "$redis_pid" ]; then
    kill "$redis_pid" 2>/dev/null || true
    wait "$redis_pid" 2>/dev/null || true
  fi
  if [ -n "$redis_folder" ]; then rm -rf "$redis_folder"; fi
  redis_folder=''
  redis_pid=''
  unset TRANSLOOM_TEST_REDIS_URL
}
