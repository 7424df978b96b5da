from typing import Any

from rest_framework import serializers

from api.fields import Choice, Id, Input, Text, TimeZone, moment_from, moment_to, with_zones
from api.paging import PageQuery
from api.serializers import common
from api.serializers.common import Output
from plancatalog.audit.events import EVENT_TYPES


class LogChoiceSerializer(Input):
    log = Choice(["authority", "catalog"], required=False)


class EntryFilterInput(LogChoiceSerializer):
    lot = Id(required=False)
    table = Id(required=False)
    action = Text(50, required=False, help_text="Such as lot.planned.")
    actor = Text(150, required=False, help_text="A username, present or past.")
    since = moment_from("Made")
    until = moment_to("Made")
    time_zone = TimeZone()

    def validate_action(self, action: str) -> str:
        # Not a fixed choice, because the event types are known only once all apps are loaded.
        return str(Choice(sorted(EVENT_TYPES)).run_validation(action))

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        return with_zones(attrs)


class EntryQuerySerializer(EntryFilterInput, PageQuery):
    pass


class EntryExportQuerySerializer(EntryFilterInput):
    format = common.export_format()


class EntrySerializer(Output):
    format = serializers.IntegerField()
    log = serializers.CharField()
    sequence = serializers.IntegerField()
    at = serializers.DateTimeField()
    actor = serializers.CharField()
    actor_id = serializers.UUIDField(allow_null=True)
    action = serializers.CharField()
    lot = serializers.UUIDField(allow_null=True)
    table = serializers.UUIDField(allow_null=True)
    data = serializers.DictField()  # type: ignore[assignment]
    previous_hash = serializers.CharField()
    hash = serializers.CharField()


class _Key(Output):
    algorithm = serializers.CharField()
    key_id = serializers.CharField()
    public_key = serializers.CharField(help_text="32 bytes in hex.")


class KeySerializer(_Key):
    pem = serializers.CharField()
    introduced_at = serializers.DateTimeField()


class SignatureSerializer(_Key):
    value = serializers.CharField()


class CheckpointSerializer(Output):
    kind = serializers.CharField()
    format = serializers.IntegerField()
    log = serializers.CharField()
    length = serializers.IntegerField()
    head = serializers.CharField()
    at = serializers.DateTimeField()
    signature = SignatureSerializer()
