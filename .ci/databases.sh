# shellcheck shell=bash
# Throwaway PostgreSQL and MariaDB servers on loopback, for the tests of functions-sql. Source it after .ci/debian.sh.
# start_databases exports TRANSLOOM_TEST_POSTGRESQL_URL and TRANSLOOM_TEST_MARIADB_URL. stop_databases removes it all.

databases_folder=''
databases_pids=()

free_port() {
  node -e "const s = require('net').createServer().listen(0, '127.0.0.1', () => { console.log(String(s.address().port)); s.close(); })"
}

# wait_for_database NAME COMMAND...
wait_for_database() {
  for _ in $(seq 300); do
    if "${@:2}" >/dev/null 2>&1; then return 0; fi
    sleep 0.2
  done
  echo "$1 did not start:" >&2
  cat "$databases_folder/$1.log" >&2
  return 1
}

start_databases() {
  if ! compgen -G '/usr/lib/postgresql/*/bin/postgres' >/dev/null || [ ! -x /usr/sbin/mariadbd ]; then
    install_packages postgresql mariadb-server || return
  fi
  databases_folder=$(mktemp -d) || return
  local folder=$databases_folder unprivileged=() password port bin
  password=$(node -p "require('crypto').randomBytes(12).toString('hex')")
  echo "$password" >"$folder/password"
  cat >"$folder/setup.sql" <<SQL
CREATE DATABASE transloom CHARACTER SET utf8mb4;
CREATE USER transloom@'127.0.0.1' IDENTIFIED BY '$password';
GRANT ALL ON transloom.* TO transloom@'127.0.0.1';
SQL
  # Neither server runs as root.
  if [ "$(id -u)" = 0 ]; then
    chown -R nobody "$folder"
    unprivileged=(setpriv --reuid=nobody --regid=nogroup --clear-groups)
  fi
  unprivileged+=(env --chdir="$folder" LC_ALL=C.UTF-8)

  bin=$(printf '%s\n' /usr/lib/postgresql/*/bin | sort -V | tail -1)
  port=$(free_port)
  "${unprivileged[@]}" "$bin/initdb" --pgdata=postgresql --username=transloom --pwfile=password --auth=scram-sha-256 \
    --no-sync >/dev/null || return
  "${unprivileged[@]}" "$bin/postgres" -D postgresql -h 127.0.0.1 -p "$port" -k "$folder" -F >"$folder/postgresql.log" 2>&1 &
  databases_pids+=($!)
  wait_for_database postgresql "$bin/pg_isready" -h 127.0.0.1 -p "$port" || return
  export TRANSLOOM_TEST_POSTGRESQL_URL="postgresql://transloom:$password@127.0.0.1:$port/postgres"

  port=$(free_port)
  local settings=(--no-defaults --datadir="$folder/mariadb" --skip-name-resolve --innodb-log-file-size=8M)
  "${unprivileged[@]}" mariadb-install-db "${settings[@]}" --skip-test-db >/dev/null || return
  "${unprivileged[@]}" /usr/sbin/mariadbd "${settings[@]}" --bind-address=127.0.0.1 --port="$port" \
    --socket="$folder/mariadb.sock" --init-file="$folder/setup.sql" >"$folder/mariadb.log" 2>&1 &
  databases_pids+=($!)
  wait_for_database mariadb mariadb --no-defaults -h 127.0.0.1 -P "$port" -u transloom -p"$password" -e 'SELECT 1' || return
  export TRANSLOOM_TEST_MARIADB_URL="mariadb://transloom:$password@127.0.0.1:$port/transloom"
}

stop_databases() {
  local pid
  for pid in "${databases_pids[@]}"; do
    # PostgreSQL takes TERM as "wait for the clients", and QUIT ends both servers without that.
    kill -QUIT "$pid" 2>/dev/null || true
    wait "$pid" 2>/dev/null || true
  done
  if [ -n "$databases_folder" ]; then rm -rf "$databases_folder"; fi
  databases_folder=''
  databases_pids=()
  unset TRANSLOOM_TEST_POSTGRESQL_URL TRANSLOOM_TEST_MARIADB_URL
}
