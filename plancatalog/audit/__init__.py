"""The append-only, hash-chained logs: one for the catalogue and one for each authority."""
