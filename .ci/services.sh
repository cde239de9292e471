# Starts PostgreSQL and an S3 server on loopback, and stops them when the shell exits.
# Source it from the project's root, after .ci/install.

services=$(mktemp -d)
postgres_bin=$(printf '%s\n' /usr/lib/postgresql/*/bin | sort -V | tail -n 1)

free_port() {
  python3 -c 'import socket; s = socket.socket(); s.bind(("127.0.0.1", 0)); print(s.getsockname()[1])'
}

# PostgreSQL refuses to run as root.
as_postgres() {
  if [ "$(id -u)" = 0 ]; then (cd / && runuser -u postgres -- "$@"); else "$@"; fi
}

stop_services() {
  [ -z "${s3_pid:-}" ] || kill "$s3_pid"
  as_postgres "$postgres_bin/pg_ctl" -D "$services/postgres" -m immediate -s stop
  rm -rf "$services"
}
trap stop_services EXIT

[ "$(id -u)" != 0 ] || chown postgres "$services"
postgres_port=$(free_port)
echo test-only >"$services/password"
as_postgres "$postgres_bin/initdb" -D "$services/postgres" -U postern --pwfile "$services/password" \
  --auth scram-sha-256 --encoding UTF8 --locale C.UTF-8 >/dev/null
as_postgres "$postgres_bin/pg_ctl" -D "$services/postgres" -l "$services/postgres.log" -s -w start \
  -o "-c listen_addresses=127.0.0.1 -c port=$postgres_port -c unix_socket_directories=$services -c max_connections=300"
postgres_url="postgres://postern:test-only@127.0.0.1:$postgres_port/postgres"

s3_port=$(free_port)
tests/.venv/bin/moto_server -H 127.0.0.1 -p "$s3_port" >"$services/s3.log" 2>&1 &
s3_pid=$!
export AWS_ENDPOINT_URL="http://127.0.0.1:$s3_port" AWS_REGION=us-east-1
export AWS_ACCESS_KEY_ID=test-only AWS_SECRET_ACCESS_KEY=test-only
curl -fs --retry 60 --retry-connrefused --retry-delay 1 -X PUT "$AWS_ENDPOINT_URL/postern" >/dev/null
s3_url=s3://postern
