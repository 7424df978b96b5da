from django.db import models
from django.db.backends.base.base import BaseDatabaseWrapper


class IdentifierField(models.CharField):
    """Text that sorts bytewise: the same on every database, and far quicker to index."""

    def db_type(self, connection: BaseDatabaseWrapper) -> str:
        collation = ' COLLATE "C"' if connection.vendor == "postgresql" else ""
        return f"{super().db_type(connection)}{collation}"
