"""What keeps the list of lots quick."""

from django.apps.registry import Apps
from django.db import migrations, models
from django.db.backends.base.schema import BaseDatabaseSchemaEditor
from django.db.models.functions import Coalesce

_TEXTS = ("reference", "official_number", "owner", "instrument", "manufacturer", "model")


def fill_search_texts(apps: Apps, editor: BaseDatabaseSchemaEditor) -> None:
    lots = apps.get_model("lots", "Lot").objects.using(editor.connection.alias)
    for pk, *texts in list(lots.values_list("pk", *_TEXTS)):
        lots.filter(pk=pk).update(search_text="\n".join(texts).casefold())


class Migration(migrations.Migration):
    dependencies = [
        ("lots", "0005_labels"),
    ]

    operations = [
        migrations.AddField(
            model_name="lot",
            name="search_text",
            field=models.TextField(
                default="",
                help_text="Its texts in one, casefolded: six columns are too slow to search.",
            ),
        ),
        *(
            migrations.AddIndex(
                "lot", models.Index(fields=["authority", field, "sequence"], name=f"lot_by_{field}")
            )
            for field in ("owner", "instrument", "manufacturer", "model", "valid_until")
        ),
        migrations.AddIndex(
            "lot",
            models.Index(
                models.F("authority"),
                Coalesce("item_count", "stated_size", 0),
                models.F("sequence"),
                name="lot_by_size",
            ),
        ),
        migrations.AddIndex(
            "lot", models.Index(fields=["authority", "registered_at"], name="lot_by_registered_at")
        ),
        migrations.RunPython(fill_search_texts, migrations.RunPython.noop),
    ]
