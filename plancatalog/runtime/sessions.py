from django.contrib.sessions.backends import db


class SessionStore(db.SessionStore):
    def create(self) -> None:
        """Each sign-in sweeps up, so that nobody has to schedule `clearsessions`."""
        self.clear_expired()
        super().create()
