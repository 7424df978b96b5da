"""The service with one more route: a bare DRF view with DRF's own token sign-in."""
