"""A lot's list, its draw, and replacements."""

from collections.abc import Sequence
from uuid import UUID

from django.http import HttpResponseBase
from rest_framework.viewsets import ViewSet

from api.errors import file_errors
from api.operations import Values, operation
from api.paging import PageQuery, Pager, page_of
from api.serializers.common import download
from api.serializers.sampling import (
    DrawInputSerializer,
    DrawSerializer,
    ItemFileSerializer,
    ItemListSerializer,
    ItemSerializer,
    ListFileOptions,
    ListingSerializer,
    PickListQuerySerializer,
    ReplacementInputSerializer,
    ReplacementSerializer,
    StageQuerySerializer,
)
from api.uploads import MAX_UPLOAD_BYTES, reading_json, reading_options
from plancatalog.accounts.models import LOT_READERS, Role, User
from plancatalog.audit.snapshot import rehearsal
from plancatalog.documents.reading import ItemList, UnreadableFile, items_from_values, read_items
from plancatalog.exports import pick_lists
from plancatalog.lots.access import get_lot
from plancatalog.lots.drawing import draw_of, draw_sample, replace_item
from plancatalog.lots.history.meters import MeterInLot
from plancatalog.lots.items import list_items
from plancatalog.lots.models import DrawnItem, Item, Lot, StageDraw, replaced_among


class SamplingViews(ViewSet):
    @operation(
        "List a lot's items",
        name="list_items",
        roles=LOT_READERS,
        query=PageQuery,
        response=page_of(ItemSerializer),
    )
    def items(self, user: User, values: Values, id: UUID) -> Values:
        lot = get_lot(id, user)
        drawn = {item.identifier: item for item in lot.drawn_items.all()}

        def present(items: Sequence[Item]) -> list[Values]:
            return [_item_json(lot, item.identifier, drawn.get(item.identifier)) for item in items]

        return Pager(self.request, values).page(lot.items.all(), "identifier", present)

    @operation(
        "Set a lot's items",
        name="set_items",
        roles=[Role.INSPECTOR],
        query=ListFileOptions,
        body=ItemListSerializer,
        upload=ItemFileSerializer,
        response=ListingSerializer,
        max_body_bytes=MAX_UPLOAD_BYTES,
        example={"identifiers": ["00041207", "00041208", "00041215"]},
    )
    def set_items(self, user: User, values: Values, id: UUID) -> Values:
        """Replaces the whole list, or stores nothing."""
        get_lot(id, user)  # Before the work of reading a file.
        read, dry_run = _read(values), values.get("dry_run", False)
        with rehearsal(dry_run):
            stored = list_items(lot_id=id, identifiers=read.identifiers, inspector=user)
        return {
            "count": stored.count,
            "digest": stored.digest,
            "dry_run": dry_run,
            **reading_json(read, stored.warnings),
            "preview": read.identifiers[:10],
        }

    @operation(
        "Show the draw",
        name="get_draw",
        roles=LOT_READERS,
        query=StageQuerySerializer,
        response=DrawSerializer,
    )
    def draw(self, user: User, values: Values, id: UUID) -> Values:
        return _draw_json(draw_of(get_lot(id, user), values.get("stage")))

    @operation(
        "Draw the sample",
        name="draw_sample",
        roles=[Role.INSPECTOR],
        body=DrawInputSerializer,
        response=DrawSerializer,
        status=201,
        example={"witness_seed": "4 1 6 6 2 3 5 1"},
    )
    def draw_sample(self, user: User, values: Values, id: UUID) -> Values:
        """Draws the stage that is due. consistent-sampler gives the same order from `seed`."""
        return _draw_json(draw_sample(lot_id=id, inspector=user, **values))

    @operation(
        "Download the pick list",
        name="get_pick_list",
        roles=LOT_READERS,
        query=PickListQuerySerializer,
        response=download("csv", "xlsx", "pdf"),
    )
    def pick_list(self, user: User, values: Values, id: UUID) -> HttpResponseBase:
        """CSV and XLSX can be filled in and sent back as the results. The PDF is for the field."""
        return pick_lists.pick_list(get_lot(id, user), values["format"], values.get("stage"))

    @operation(
        "Replace a sampled item",
        name="replace_item",
        roles=[Role.INSPECTOR],
        body=ReplacementInputSerializer,
        response=ReplacementSerializer,
        status=201,
        example={"identifier": "00041207", "reason": "seal_broken", "note": "Photo 17."},
    )
    def replace(self, user: User, values: Values, id: UUID) -> Values:
        """Only before the stage's first result, and always with the next spare."""
        return replace_item(lot_id=id, inspector=user, **values).replacement_json()


def _read(values: Values) -> ItemList:
    options = reading_options(values)
    if "file" in values:
        return read_items(values["file"], **options)
    try:
        return items_from_values(values["identifiers"])
    except UnreadableFile as error:
        raise file_errors(error, "identifiers") from None


def _item_json(lot: Lot, identifier: str, drawn: DrawnItem | None) -> Values:
    part = MeterInLot(lot, drawn)
    item: Values = {
        "identifier": identifier,
        "role": part.role,
        "stage": part.stage,
        "conforming": part.conforming,
    }
    if drawn and drawn.measurement:
        item["measurement"] = drawn.measurement
    return item


def _draw_json(draw: StageDraw) -> Values:
    drawn = list(draw.lot.drawn_items.all())
    replaced = [item for item in replaced_among(drawn) if item.stage == draw.stage]
    return {
        "stage": draw.stage,
        **draw.as_json([item.identifier for item in drawn]),
        "replacements": [item.replacement_json() for item in replaced],
        "receipt": draw.entry.receipt,
    }
