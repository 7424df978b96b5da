import django.db.models.deletion
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("tables", "0002_frozen_once_checked"),
    ]

    operations = [
        migrations.CreateModel(
            name="Review",
            fields=[
                (
                    "table",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.CASCADE,
                        primary_key=True,
                        serialize=False,
                        to="tables.plantable",
                    ),
                ),
                ("data", models.JSONField()),
            ],
        ),
    ]
