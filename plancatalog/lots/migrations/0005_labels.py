"""Labels that can be translated."""

from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("lots", "0004_schemes_and_measurements"),
    ]

    operations = [
        migrations.AlterModelOptions(
            name="lot",
            options={"verbose_name": "lot", "verbose_name_plural": "lots"},
        ),
        migrations.AlterField(
            model_name="drawnitem",
            name="replacement_reason",
            field=models.CharField(
                blank=True,
                choices=[
                    ("damaged", "Damaged"),
                    ("seal_broken", "Seal broken"),
                    ("not_found", "Not found"),
                    ("inaccessible", "Inaccessible"),
                ],
                max_length=20,
            ),
        ),
        migrations.AlterField(
            model_name="lot",
            name="manufacturer",
            field=models.CharField(blank=True, max_length=200, verbose_name="manufacturer"),
        ),
        migrations.AlterField(
            model_name="lot",
            name="model",
            field=models.CharField(blank=True, max_length=200, verbose_name="model"),
        ),
        migrations.AlterField(
            model_name="lot",
            name="official_number",
            field=models.CharField(blank=True, max_length=100, verbose_name="official number"),
        ),
        migrations.AlterField(
            model_name="lot",
            name="owner",
            field=models.CharField(blank=True, max_length=200, verbose_name="owner"),
        ),
        migrations.AlterField(
            model_name="lot",
            name="reference",
            field=models.CharField(max_length=100, verbose_name="reference"),
        ),
        migrations.AlterField(
            model_name="lot",
            name="state",
            field=models.CharField(
                choices=[
                    ("registered", "Registered"),
                    ("planned", "Planned"),
                    ("drawn", "Drawn"),
                    ("accepted", "Accepted"),
                    ("rejected", "Rejected"),
                    ("incomplete", "Incomplete"),
                    ("cancelled", "Cancelled"),
                ],
                default="registered",
                max_length=10,
                verbose_name="state",
            ),
        ),
    ]
