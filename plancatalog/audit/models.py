import json

from django.db import models

from plancatalog.values.json import Json, timestamp


class Entry(models.Model):
    """One change. Triggers refuse to update or delete it."""

    format = models.PositiveSmallIntegerField()
    log = models.CharField(max_length=80)
    sequence = models.PositiveBigIntegerField()
    at = models.DateTimeField()
    # Plain values, not foreign keys: an entry must read the same whatever happens to its subjects.
    actor = models.CharField(max_length=150)
    actor_id = models.UUIDField(null=True)
    action = models.CharField(max_length=50)
    lot = models.UUIDField(null=True)
    table = models.UUIDField(null=True)
    # The hashed text itself, since PostgreSQL's jsonb would rewrite its numbers.
    canonical_data = models.TextField()
    previous_hash = models.CharField(max_length=64)
    hash = models.CharField(max_length=64)

    class Meta:
        verbose_name = "audit entry"
        verbose_name_plural = "audit entries"
        constraints = [models.UniqueConstraint(fields=["log", "sequence"], name="log_never_forks")]
        indexes = [
            models.Index(fields=["log", field, "sequence"], name=f"entry_by_{field}")
            for field in ("at", "actor", "actor_id", "action", "lot", "table")
        ]

    def __str__(self) -> str:
        return f"{self.log} #{self.sequence}"

    @property
    def data(self) -> Json:
        data: Json = json.loads(self.canonical_data)
        return data

    def as_json(self) -> Json:
        return {
            "format": self.format,
            "log": self.log,
            "sequence": self.sequence,
            "at": timestamp(self.at),
            "actor": self.actor,
            "actor_id": self.actor_id and str(self.actor_id),
            "action": self.action,
            "lot": self.lot and str(self.lot),
            "table": self.table and str(self.table),
            "data": self.data,
            "previous_hash": self.previous_hash,
            "hash": self.hash,
        }

    @property
    def receipt(self) -> Json:
        """What a caller keeps, to show later that the log held this entry."""
        return {"log": self.log, "sequence": self.sequence, "hash": self.hash}
