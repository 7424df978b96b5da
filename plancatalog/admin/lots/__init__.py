"""A lot from its registration to its report."""
