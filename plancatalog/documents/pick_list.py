"""A pick list on paper, to take into the field and to the test bench."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from reportlab.platypus import Flowable, Spacer

from plancatalog.documents.pdf import TITLE, facts, grid, place_to_sign, render, sender, text
from plancatalog.documents.scheme_wording import readings_at
from plancatalog.language import Message
from plancatalog.values import terms
from plancatalog.values.results import ItemResult
from plancatalog.values.schemes import SchemeRules

_POINTS_A_GRID = 4
_ROOM_TO_WRITE = 5


class Pick(NamedTuple):
    position: int
    role: str
    result: ItemResult


def pick_list_pdf(
    picks: Sequence[Pick],
    *,
    title: Message,
    about_lot: Iterable[tuple[object, object]],
    rules: SchemeRules,
    authority: str,
    address: str,
) -> bytes:
    points = [point.name for point in rules.test_points]
    story = [
        *sender(authority, address),
        text(title, TITLE),
        facts(about_lot),
        Spacer(0, 6),
        text(
            Message.plural(
                "Test the {count} meter of the sample.",
                "Test the {count} meters of the sample.",
                count=sum(pick.role == "sample" for pick in picks),
            )
        ),
    ]
    if any(pick.role == "spare" for pick in picks):
        advice = Message(
            "A spare is tested only once an inspector has recorded that it replaces a meter. "
            "Spares are used in the order of this list."
        )
        story.append(text(advice))
    for start in range(0, len(points) or 1, _POINTS_A_GRID):
        story += [Spacer(0, 6), _grid(picks, points[start : start + _POINTS_A_GRID])]
    story.append(place_to_sign(Message("Place and date"), Message("Name"), Message("Signature")))
    return render(story, title=title, footer=title)


def _grid(picks: Sequence[Pick], points: Sequence[str]) -> Flowable:
    if points:
        asked = [Message("Error at {point} (%)", point=point) for point in points]
        shares = [2.0] * len(points)
    else:
        asked, shares = [Message("Conforming"), Message("Nonconforming")], [2.6, 3.3]
    header = (Message("No."), Message("Meter number"), Message("Role"), Message("Removed"))
    rows = (
        (
            pick.position,
            pick.result.identifier,
            terms.ITEM_ROLES[pick.role],
            *(["–"] * (len(asked) + 1) if pick.role == "replaced" else _to_fill_in(pick, points)),
            pick.result.defect,
        )
        for pick in picks
    )
    return grid(
        (*header, *asked, Message("Defect or remark")),
        rows,
        (1.3, 3.4, 2, 2.3, *shares, 4),
        room_to_write=_ROOM_TO_WRITE,
    )


def _to_fill_in(pick: Pick, points: Sequence[str]) -> list[object]:
    result = pick.result
    removed = _box(result.is_measured or result.conforming is not None)
    if points:
        return [removed, *(readings_at(result, point) for point in points)]
    return [removed, _box(result.conforming is True), _box(result.conforming is False)]


def _box(is_ticked: bool) -> str:
    return "☒" if is_ticked else "☐"
