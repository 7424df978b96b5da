"""How the database holds and compares identifiers. Migrations name these classes."""

from django.db import models
from django.db.backends.base.base import BaseDatabaseWrapper


class IdentifierField(models.CharField):
    """Text that sorts bytewise: the same on every database, and far quicker to index."""

    def db_type(self, connection: BaseDatabaseWrapper) -> str:
        collation = ' COLLATE "C"' if connection.vendor == "postgresql" else ""
        return f"{super().db_type(connection)}{collation}"


class BareNumber(models.Func):
    """An identifier without what spreadsheets and typists drop: separators and leading zeros.

    The characters are part of the SQL, because SQLite uses no index for a parameter.
    """

    template = "LTRIM(REPLACE(REPLACE(REPLACE(%(expressions)s, '-', ''), '.', ''), '/', ''), '0')"
    output_field = models.TextField()

    @classmethod
    def sql(cls, column: str) -> str:
        return cls.template % {"expressions": column}
