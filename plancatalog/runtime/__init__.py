"""Running the service: configuration, servers, logs, probes, guards and backups."""
