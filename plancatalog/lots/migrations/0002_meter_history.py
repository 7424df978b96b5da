"""Keeps what a meter's history needs, and stores an applied plan as stages."""

import hashlib
import re
import unicodedata

import django.db.models.deletion
import rfc8785
from django.apps.registry import Apps
from django.db import migrations, models
from django.db.backends.base.schema import BaseDatabaseSchemaEditor

import plancatalog.lots.fields

PROTECT = django.db.models.deletion.PROTECT

# The rules of `lots.history.overlaps` as they stand with this migration.
BARE = "LTRIM(REPLACE(REPLACE(REPLACE({}.identifier, '-', ''), '.', ''), '/', ''), '0')"
STORE_OVERLAPS = f"""
    INSERT INTO lots_overlap (lot_id, other_id, is_certain)
    SELECT one.id, two.id, one.meter_type = two.meter_type AND shared.identical > 0
    FROM (
        SELECT own.lot_id AS one_id, other.lot_id AS two_id, COUNT(*) AS alike,
            COUNT(*) FILTER (WHERE other.identifier = own.identifier) AS identical
        FROM lots_item own CROSS JOIN lots_item other
        WHERE {BARE.format("other")} = {BARE.format("own")} AND other.lot_id <> own.lot_id
        GROUP BY own.lot_id, other.lot_id
    ) shared
    JOIN lots_lot one ON one.id = shared.one_id
    JOIN lots_lot two ON two.id = shared.two_id AND two.authority_id = one.authority_id
    WHERE one.meter_type = two.meter_type
        OR 2 * shared.alike > one.item_count OR 2 * shared.alike > two.item_count
"""


def official_key(number: str) -> str:
    parts = re.findall(r"\d+|[^\W\d_]+", unicodedata.normalize("NFKC", number).casefold())
    bare = rfc8785.dumps([part.lstrip("0") for part in parts])
    return hashlib.sha256(bare).hexdigest() if parts else ""


def fill_lots(apps: Apps, editor: BaseDatabaseSchemaEditor) -> None:
    database = editor.connection.alias
    lots = apps.get_model("lots", "Lot").objects.using(database)
    entries = apps.get_model("audit", "Entry").objects.using(database)
    listings = entries.filter(action="lot.items_listed").values_list("lot")
    listed = dict(listings.annotate(models.Max("sequence")))
    for pk, sequence, number in list(lots.values_list("pk", "sequence", "official_number")):
        lots.filter(pk=pk).update(
            list_sequence=listed.get(pk, sequence), official_key=official_key(number)
        )
    run_deferred_checks(editor)


def fill_stages(apps: Apps, editor: BaseDatabaseSchemaEditor) -> None:
    plans = apps.get_model("lots", "AppliedPlan").objects.using(editor.connection.alias)
    figures = ("sample_size", "spares", "acceptance_number", "remaining_size", "consumer_risk")
    for stage in list(plans.values("pk", *figures)):
        plan = plans.filter(pk=stage.pop("pk"))
        plan.update(stages=[stage | {"rejection_number": stage["acceptance_number"] + 1}])
    run_deferred_checks(editor)


def run_deferred_checks(editor: BaseDatabaseSchemaEditor) -> None:
    """PostgreSQL alters no table that has checks outstanding."""
    if editor.connection.vendor == "postgresql":
        editor.connection.check_constraints()


class Migration(migrations.Migration):
    dependencies = [("lots", "0001_initial")]

    operations = [
        migrations.RenameModel("Application", "AppliedPlan"),
        migrations.AlterField(
            "appliedplan",
            "lot",
            models.OneToOneField(
                on_delete=PROTECT,
                primary_key=True,
                related_name="applied_plan",
                serialize=False,
                to="lots.lot",
            ),
        ),
        migrations.AlterField(
            "appliedplan",
            "table",
            models.ForeignKey(
                on_delete=PROTECT, related_name="applied_plans", to="tables.plantable"
            ),
        ),
        migrations.AlterField("appliedplan", "notation", models.TextField()),
        migrations.AddField(
            "appliedplan", "stages", models.JSONField(default=list), preserve_default=False
        ),
        migrations.RunPython(fill_stages),
        migrations.RemoveField("appliedplan", "sample_size"),
        migrations.RemoveField("appliedplan", "spares"),
        migrations.RemoveField("appliedplan", "acceptance_number"),
        migrations.RemoveField("appliedplan", "remaining_size"),
        migrations.RemoveField("appliedplan", "consumer_risk"),
        migrations.RemoveIndex("lot", "lot_by_series"),
        migrations.RenameField("lot", "series", "meter_type"),
        migrations.AlterField(
            "lot",
            "sequence",
            models.PositiveBigIntegerField(
                help_text="The sequence number of the audit entry that registered this lot."
            ),
        ),
        migrations.AlterField(
            "lot",
            "redraw_of",
            models.ManyToManyField(
                help_text="Other lots that had a sample of these items, and no acceptance.",
                related_name="+",
                to="lots.lot",
            ),
        ),
        migrations.AddField(
            "lot",
            "list_sequence",
            models.PositiveBigIntegerField(
                default=0,
                help_text="That of the entry that gave it its present list, or else registered "
                "it. It puts a meter's lots in order.",
            ),
            preserve_default=False,
        ),
        migrations.AddField(
            "lot",
            "official_key",
            models.CharField(
                blank=True,
                help_text="Equal for all spellings of an official number.",
                max_length=64,
            ),
        ),
        migrations.AddField(
            "lot",
            "replaced_elsewhere",
            models.PositiveIntegerField(
                default=0, help_text="How many of its items an earlier lot had to replace."
            ),
        ),
        migrations.RunPython(fill_lots),
        migrations.AddIndex(
            "lot", models.Index(fields=["authority", "official_key"], name="lot_by_official_key")
        ),
        migrations.RemoveIndex("item", "item_by_identifier"),
        migrations.AddIndex(
            "item",
            models.Index(
                plancatalog.lots.fields.BareNumber("identifier"), name="item_by_bare_number"
            ),
        ),
        migrations.CreateModel(
            "Overlap",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "lot",
                    models.ForeignKey(
                        db_index=False, on_delete=PROTECT, related_name="overlaps", to="lots.lot"
                    ),
                ),
                ("other", models.ForeignKey(on_delete=PROTECT, related_name="+", to="lots.lot")),
                (
                    "is_certain",
                    models.BooleanField(
                        help_text="The same type of meter and the same identifier."
                    ),
                ),
            ],
            options={
                "constraints": [
                    models.UniqueConstraint(fields=("lot", "other"), name="overlap_is_unique")
                ]
            },
        ),
        migrations.RunSQL([STORE_OVERLAPS]),
    ]
