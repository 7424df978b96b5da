FROM python:3.11-slim-trixie

# pg_dump and pg_restore for backups, at the version of the server in docker-compose.yml.
RUN apt-get update \
    && apt-get install --yes --no-install-recommends curl postgresql-client-17 \
    && rm -rf /var/lib/apt/lists/*

RUN --mount=type=bind,target=/source \
    pip install --no-cache-dir --constraint /source/constraints.txt /source

RUN useradd --uid 10001 --create-home plancatalog \
    && install --directory --owner plancatalog --mode 700 /var/lib/plancatalog /backups

USER 10001
WORKDIR /home/plancatalog
ENV PLANCATALOG_HOME=/var/lib/plancatalog
EXPOSE 8000
CMD ["plancatalog", "serve", "--host", "0.0.0.0", "--port", "8000"]
