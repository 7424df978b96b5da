# The service behind your own TLS proxy. docs/operations.md has the steps.
name: plancatalog

x-plancatalog: &plancatalog
  build: .
  init: true
  restart: unless-stopped
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  stop_grace_period: 2m # For the requests and the table in hand.
  environment:
    DATABASE_URL: postgresql://plancatalog:${POSTGRES_PASSWORD:?set it in .env}@postgres:5432/plancatalog
    CELERY_BROKER_URL: redis://:${REDIS_PASSWORD:?set it in .env}@redis:6379/0
    PLANCATALOG_HOME: /var/lib/plancatalog
    PLANCATALOG_ALLOWED_HOSTS: ${PLANCATALOG_ALLOWED_HOSTS:?set it in .env to the name that users type}
    # A proxy on this machine arrives from Docker's gateway, in one of these networks.
    PLANCATALOG_TRUSTED_PROXIES: ${PLANCATALOG_TRUSTED_PROXIES:-172.16.0.0/12,192.168.0.0/16}
    PLANCATALOG_TIME_ZONE: ${PLANCATALOG_TIME_ZONE:-UTC}
  volumes:
    - home:/var/lib/plancatalog
    - backups:/backups

x-after-migration: &after-migration
  migrate: {condition: service_completed_successfully}
  redis: {condition: service_healthy}

x-probe: &probe
  interval: 30s
  timeout: 15s
  retries: 3
  start_period: 1m

services:
  postgres:
    image: postgres:17
    restart: unless-stopped
    shm_size: 256mb
    environment:
      POSTGRES_USER: plancatalog
      POSTGRES_DB: plancatalog
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
      POSTGRES_INITDB_ARGS: --data-checksums
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      <<: *probe
      # Over TCP: while the image sets the database up, it listens on its socket only.
      test: [CMD, pg_isready, -d, "postgresql://plancatalog@postgres:5432/plancatalog"]
      interval: 5s

  redis:
    image: redis:7
    restart: unless-stopped
    command: [redis-server, --appendonly, "yes", --requirepass, "${REDIS_PASSWORD:?set it in .env}"]
    environment:
      REDISCLI_AUTH: ${REDIS_PASSWORD:?set it in .env}
    volumes:
      - redis:/data
    healthcheck:
      <<: *probe
      test: [CMD, redis-cli, -e, -u, "redis://redis:6379", ping]
      interval: 5s

  migrate:
    <<: *plancatalog
    command: [plancatalog, migrate]
    restart: "no"
    depends_on:
      postgres: {condition: service_healthy}

  web:
    <<: *plancatalog
    command: [plancatalog, serve, --host, 0.0.0.0, --port, "8000"]
    ports: ["127.0.0.1:8000:8000"]
    depends_on:
      migrate: {condition: service_completed_successfully}
    healthcheck:
      <<: *probe
      test: [CMD, curl, --fail, --silent, --noproxy, "*", "http://127.0.0.1:8000/readyz"]

  worker:
    <<: *plancatalog
    command: [plancatalog, worker, --no-scheduler]
    depends_on: *after-migration
    healthcheck:
      <<: *probe
      test: [CMD-SHELL, "celery inspect ping --timeout 5 --destination celery@$$(uname -n)"]

  scheduler:
    <<: *plancatalog
    command: [plancatalog, scheduler]
    depends_on: *after-migration
    healthcheck:
      <<: *probe
      test: [CMD-SHELL, "celery inspect ping --timeout 5 --destination celerybeat@$$(uname -n)"]

volumes:
  backups:
  home:
  postgres:
  redis:
