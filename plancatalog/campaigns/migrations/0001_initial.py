import uuid

import django.db.models.deletion
from django.conf import settings
from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("accounts", "0001_initial"),
        ("lots", "0003_stages"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name="Campaign",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=uuid.uuid4, editable=False, primary_key=True, serialize=False
                    ),
                ),
                (
                    "sequence",
                    models.PositiveBigIntegerField(
                        help_text="The sequence number of the audit entry that started it."
                    ),
                ),
                ("name", models.CharField(max_length=100)),
                (
                    "scheme",
                    models.CharField(
                        help_text="A name. Each lot gets the version in force when it is planned.",
                        max_length=100,
                    ),
                ),
                ("started_at", models.DateTimeField()),
                (
                    "job_count",
                    models.PositiveIntegerField(
                        default=0, help_text="How many jobs were queued since it last had none."
                    ),
                ),
                (
                    "heartbeat_at",
                    models.DateTimeField(help_text="When a job was last queued or worked on."),
                ),
                (
                    "authority",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.PROTECT,
                        to="accounts.authority",
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Member",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("reference", models.CharField(max_length=100)),
                (
                    "errors",
                    models.JSONField(default=list, help_text="Why its last step was refused."),
                ),
                (
                    "warnings",
                    models.JSONField(default=list, help_text="What its steps have warned of."),
                ),
                (
                    "noted_after",
                    models.PositiveBigIntegerField(
                        default=0,
                        help_text="The log's length then. A later entry of the lot outdates them.",
                    ),
                ),
                (
                    "campaign",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="members",
                        to="campaigns.campaign",
                    ),
                ),
                (
                    "lot",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="lots.lot",
                    ),
                ),
            ],
            options={
                "ordering": ["pk"],
            },
        ),
        migrations.CreateModel(
            name="Job",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("step", models.CharField(max_length=20)),
                ("values", models.JSONField(default=dict)),
                ("restarts", models.PositiveSmallIntegerField(default=0)),
                (
                    "campaign",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="jobs",
                        to="campaigns.campaign",
                    ),
                ),
                (
                    "inspector",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "member",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="jobs",
                        to="campaigns.member",
                    ),
                ),
            ],
        ),
        migrations.AddField(
            model_name="campaign",
            name="lots",
            field=models.ManyToManyField(
                related_name="campaigns", through="campaigns.Member", to="lots.lot"
            ),
        ),
        migrations.AddConstraint(
            model_name="member",
            constraint=models.UniqueConstraint(
                fields=("campaign", "reference"), name="member_is_unique"
            ),
        ),
        migrations.AddIndex(
            model_name="job",
            index=models.Index(fields=["campaign", "id"], name="job_in_order"),
        ),
        migrations.AddConstraint(
            model_name="campaign",
            constraint=models.UniqueConstraint(
                fields=("authority", "name"), name="campaign_name_is_unique"
            ),
        ),
    ]
