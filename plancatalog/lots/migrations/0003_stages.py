"""A lot has a draw and counts for each stage, and its plan commits to the server's seeds."""

from typing import Any

import django.db.models.deletion
from django.apps.registry import Apps
from django.db import migrations, models
from django.db.backends.base.schema import BaseDatabaseSchemaEditor

PROTECT = django.db.models.deletion.PROTECT

COPY_DRAWS = """
    INSERT INTO lots_stagedraw (lot_id, stage, server_seed, witness_seed, entry_id)
    SELECT lot_id, 1, server_seed, witness_seed, entry_id FROM lots_draw
"""


def fill_first_stages(apps: Apps, editor: BaseDatabaseSchemaEditor) -> None:
    lots = apps.get_model("lots", "Lot").objects.using(editor.connection.alias)
    entries = apps.get_model("audit", "Entry").objects.using(editor.connection.alias)
    with_results = set(entries.filter(action="lot.results_recorded").values_list("lot", flat=True))
    replaced = models.Count("drawn_items", filter=models.Q(drawn_items__role="replaced"))
    found = lots.annotate(replaced=replaced).values(
        "pk", "draw", "replaced", "tested", "nonconforming"
    )
    corrected = set(lots.filter(corrections__isnull=False).values_list("pk", flat=True))
    rows: list[dict[str, Any]] = [dict(row) for row in found]
    for figures in rows:
        pk, is_drawn = figures.pop("pk"), figures.pop("draw") is not None
        if is_drawn or pk in with_results:
            lots.filter(pk=pk).update(
                drawn_stages=int(is_drawn),
                tested_stages=int(figures["tested"] > 0 or pk in corrected),
                stage_figures=[figures],
            )
    if editor.connection.vendor == "postgresql":
        editor.connection.check_constraints()  # It alters no table that has checks outstanding.


class Migration(migrations.Migration):
    dependencies = [("lots", "0002_meter_history")]

    operations = [
        migrations.AddField(
            "appliedplan",
            "server_seeds",
            models.JSONField(
                default=list,
                help_text="One for each stage, and secret until that stage is drawn.",
            ),
        ),
        migrations.AddField(
            "drawnitem",
            "stage",
            models.PositiveSmallIntegerField(
                default=1,
                help_text="That which drew it, or for a spare that stands in, which it serves.",
            ),
        ),
        migrations.AddField("lot", "drawn_stages", models.PositiveSmallIntegerField(default=0)),
        migrations.AddField(
            "lot",
            "tested_stages",
            models.PositiveSmallIntegerField(
                default=0,
                help_text="The last stage that ever had a result, even one that was struck out.",
            ),
        ),
        migrations.AddField(
            "lot",
            "stage_figures",
            models.JSONField(
                default=list,
                help_text="For each stage reached: its own counts, and its replacements.",
            ),
        ),
        migrations.RunPython(fill_first_stages),
        migrations.CreateModel(
            "StageDraw",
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
                        db_index=False, on_delete=PROTECT, related_name="draws", to="lots.lot"
                    ),
                ),
                ("stage", models.PositiveSmallIntegerField()),
                ("server_seed", models.CharField(max_length=64)),
                ("witness_seed", models.CharField(blank=True, max_length=200)),
                (
                    "entry",
                    models.OneToOneField(on_delete=PROTECT, related_name="+", to="audit.entry"),
                ),
            ],
            options={
                "ordering": ["stage"],
                "constraints": [
                    models.UniqueConstraint(fields=("lot", "stage"), name="stage_is_drawn_once")
                ],
            },
        ),
        migrations.RunSQL([COPY_DRAWS]),
        migrations.DeleteModel("Draw"),
    ]
