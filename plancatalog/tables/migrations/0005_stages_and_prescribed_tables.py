from importlib import import_module

from django.db import migrations, models

from plancatalog.triggers import refuse, without_on_sqlite

released = import_module("plancatalog.tables.migrations.0002_frozen_once_checked")


class Migration(migrations.Migration):
    dependencies = [("tables", "0004_guards_without_scans")]

    operations = [
        migrations.AlterModelOptions(
            "plantable", {"verbose_name": "table", "verbose_name_plural": "tables"}
        ),
        *without_on_sqlite(
            released.Migration.operations,
            migrations.RenameField("plantable", "failure", "failure_reason"),
            migrations.AddField("plantable", "failure_values", models.JSONField(null=True)),
            migrations.AddField(
                "plantable",
                "prescribed_by",
                models.TextField(
                    blank=True,
                    default="",
                    help_text="The rule that lays these plans down. Empty for an ordinary table.",
                ),
            ),
            migrations.AlterField(
                "plantable",
                "sequence",
                models.PositiveBigIntegerField(
                    help_text="The number of the audit entry that proposed this table.", unique=True
                ),
            ),
            migrations.AlterField(
                "plantable",
                "state",
                models.CharField(
                    choices=[
                        ("queued", "Queued"),
                        ("computing", "Computing"),
                        ("failed", "Failed"),
                        ("ready", "Ready"),
                        ("rejected", "Rejected"),
                        ("approved", "Approved"),
                        ("superseded", "Superseded"),
                        ("withdrawn", "Withdrawn"),
                    ],
                    default="queued",
                    max_length=10,
                    verbose_name="state",
                ),
            ),
            migrations.RemoveConstraint("plantable", "approved_if_sound_by_second_person"),
            migrations.AddConstraint(
                "plantable",
                models.CheckConstraint(
                    condition=~models.Q(state__in=("approved", "superseded", "withdrawn"))
                    | (models.Q(violations=0) | ~models.Q(prescribed_by=""))
                    & models.Q(
                        violations__isnull=False, reviewer__isnull=False, approved_at__isnull=False
                    )
                    & ~models.Q(reviewer=models.F("author")),
                    name="approved_if_sound_by_second_person",
                ),
            ),
            migrations.AlterField("planrow", "plan", models.CharField(max_length=200)),
            migrations.AddField(
                "planrow", "worst_stage", models.PositiveSmallIntegerField(null=True)
            ),
            migrations.AddField("planrow", "stage_risks", models.JSONField(null=True)),
            migrations.AddField("planrow", "worst_whole_lot_risk", models.FloatField(null=True)),
            migrations.AddField(
                "planrow", "worst_whole_lot_size", models.PositiveIntegerField(null=True)
            ),
        ),
        refuse(
            "plantable_keeps_citation",
            table="tables_plantable",
            event="UPDATE",
            when="OLD.digest <> '' AND OLD.prescribed_by <> NEW.prescribed_by",
            message=released.MESSAGE,
        ),
    ]
