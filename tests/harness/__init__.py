"""Real servers and processes for tests and benchmarks: on loopback, and ended by their own ids."""
