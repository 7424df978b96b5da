"""Downloads, the same over REST and in the admin."""
