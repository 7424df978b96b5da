"""Several lots take random steps over the same meters. After each, every meter's story must hold.

The test keeps its own record of what the service acknowledged, and judges by that alone.
"""

import random
from collections import Counter
from dataclasses import dataclass, field
from itertools import count, permutations

import pytest

from plancatalog.evidence.dossier import Dossier
from plancatalog.lots.history.meters import meters as stories
from plancatalog.lots.models import Lot
from tests.client import Lot as Routes
from tests.client import meters

OPEN = ("registered", "planned", "drawn")
POOLS = [meters(70), meters(70, first=51), meters(70, first=200)]


@dataclass(eq=False)
class Known:
    routes: Routes
    model: str
    state: str = "registered"
    items: set = field(default_factory=set)
    listed_at: int = 0
    ended_at: int | None = None
    sample: list = field(default_factory=list)
    spares: list = field(default_factory=list)
    drawn: set = field(default_factory=set)
    results: dict = field(default_factory=dict)
    proposal: tuple | None = None


class Office:
    def __init__(self, inspector, colleague, seed):
        self.inspector, self.colleague = inspector, colleague
        self.chance, self.clock = random.Random(seed), count(1)
        self.lots, self.taken = [], Counter()

    def act(self):
        """Mostly the step that suits the lot, and now and then any other."""
        open_lots = [lot for lot in self.lots if lot.state in OPEN]
        if (len(open_lots) < 2 and self.chance.random() < 0.5) or not self.lots:
            self.register()
            return
        lot = self.chance.choice(open_lots * 4 + self.lots)
        suitable = {
            "registered": [self.plan] * 3 * bool(lot.items) + [self.give_list, self.cancel],
            "planned": [self.draw] * 5 + [self.close],
            "drawn": [self.test] * 4 + [self.replace, self.close, self.cancel, self.correct],
        }.get(lot.state, [self.correct, self.next_period])
        others = [self.give_list, self.plan, self.draw, self.test, self.close, self.next_period]
        steps = others if self.chance.random() < 0.1 else suitable
        step = (
            self.confirm
            if lot.proposal and self.chance.random() < 0.7
            else self.chance.choice(steps)
        )
        self.taken[step.__name__] += bool(step(lot))
        self.note_states()

    def note_states(self):
        states = {str(pk): state for pk, state in Lot.objects.values_list("pk", "state")}
        for lot in self.lots:
            lot.state = states[lot.routes.id]
            if lot.state not in OPEN and lot.ended_at is None:
                lot.ended_at = next(self.clock)

    def register(self):
        model = self.chance.choice(["WZ Q3", "WZ Q3", "WZ Q3 R80"])
        self.lots.append(Known(self.inspector.register(model=model), model))

    def next_period(self, lot):
        reference = f"next-{next(self.clock)}"
        new = done(self.inspector.post("lots/", reference=reference, previous_lot=lot.routes.id))
        if new:
            routes = Routes(self.inspector, new["id"])
            items = {each["identifier"] for each in self.inspector.all(f"{routes.route}items/")}
            assert items <= lot.items - lot.drawn
            self.lots.append(Known(routes, lot.model, items=items, listed_at=next(self.clock)))
        return new

    def give_list(self, lot):
        items = set(self.chance.choice(POOLS))
        if self.chance.random() < 0.8:
            items -= {item for other in self.lots for item in other.results}
        if self.chance.random() < 0.2:
            items = {item.lstrip("0") for item in items}
        if answer := len(items) > 1 and done(lot.routes.put("items/", identifiers=sorted(items))):
            lot.items, lot.listed_at = items, next(self.clock)
        return answer

    def plan(self, lot):
        return done(lot.routes.post("plan/", lq_percent=31.5, spares=2))

    def draw(self, lot):
        if draw := done(lot.routes.post("draw/")):
            lot.sample, lot.spares = draw["sample"], draw["spares"]
            lot.drawn = {*lot.sample, *lot.spares}
        return draw

    def replace(self, lot):
        body = {"identifier": lot.sample[0], "reason": "damaged", "note": "Frost."}
        if answer := done(lot.routes.post("replacements/", **body)):
            lot.sample = [*lot.sample[1:], answer["replacement"]]
        return answer

    def test(self, lot):
        untested = [item for item in lot.sample if item not in lot.results] or ["1"]
        results = {i: self.chance.random() > 0.07 for i in untested[: self.chance.choice([2, 12])]}
        if answer := done(lot.routes.post("results/", items=as_items(results))):
            lot.results |= results
        return answer

    def close(self, lot):
        return done(lot.routes.post("close/", reason="No access."))

    def cancel(self, lot):
        return done(lot.routes.post("cancel/", reason="Unlucky."))

    def correct(self, lot):
        chosen = self.chance.sample(lot.sample or ["1", "2"], 2)
        change = {item: self.chance.choice([True, False, None]) for item in chosen}
        if answer := done(lot.routes.post("corrections/", reason="Typo.", items=as_items(change))):
            lot.proposal = (answer["id"], change)
        return answer

    def confirm(self, lot):
        (correction, change), lot.proposal = lot.proposal, None
        second = lot.routes.by(self.colleague)
        if answer := done(second.post(f"corrections/{correction}/confirm/")):
            lot.results = {i: r for i, r in (lot.results | change).items() if r is not None}
        else:
            assert done(second.post(f"corrections/{correction}/decline/", reason="Too late."))
        return answer

    def check_meter(self, item, model):
        """The lots that list it, oldest first, against what the service says of it."""
        holding = [lot for lot in self.lots if lot.model == model and item in lot.items]
        holding.sort(key=lambda lot: lot.listed_at)
        open_lots = [lot for lot in holding if lot.state in OPEN]
        tested_in = [lot for lot in holding if item in lot.results]
        assert len(open_lots) <= 1
        for lot in open_lots:
            assert set(tested_in) <= {lot}
            assert all(other.state != "rejected" for other in holding)

        [story] = stories(Lot.objects.filter(model=model), item)
        assert [str(part.lot.pk) for part in story.history] == [
            lot.routes.id for lot in reversed(holding)
        ]
        last = ([lot for lot in holding if lot.state != "cancelled"] or holding)[-1]
        if tested_in:
            passed = all(lot.results[item] for lot in tested_in)
            expected = "tested_conforming" if passed else "tested_nonconforming"
        elif last.state == "accepted":
            expected = "removed" if item in last.drawn else "accepted"
        else:
            expected = "in_open_lot" if last.state in OPEN else last.state
        assert story.current.status == expected

    def check_second_chances(self):
        links = Lot.redraw_of.through.objects.values_list("from_lot", "to_lot")
        flags = {(str(lot), str(other)) for lot, other in links}
        for lot, other in permutations(self.lots, 2):
            shared = {i.lstrip("0") for i in lot.items} & {i.lstrip("0") for i in other.items}
            enough = 0 if lot.model == other.model else min(len(lot.items), len(other.items)) / 2
            failed = other.state in ("rejected", "incomplete") or (
                other.state == "cancelled" and other.drawn
            )
            came_wholly_before = lot.ended_at and lot.ended_at < other.listed_at
            if len(shared) > enough and failed and lot.state != "cancelled":
                assert came_wholly_before or (lot.routes.id, other.routes.id) in flags


def done(response):
    """The answer, or None for a refusal."""
    assert response.status_code < 500
    return response.json() if response.status_code < 300 else None


def as_items(results):
    return [{"identifier": item, "conforming": result} for item, result in results.items()]


@pytest.mark.parametrize("seed", [0, 2, 3])
def test_every_meters_story_holds_whatever_is_done_to_its_lots(
    inspector, colleague, monkeypatch, seed
):
    server = random.Random(seed)
    monkeypatch.setattr("plancatalog.lots.drawing.new_seed", lambda: server.randbytes(32).hex())
    office, watched = Office(inspector, colleague, seed), random.Random(seed)

    for _ in range(120):
        office.act()
        office.check_second_chances()
        for lot in office.lots:
            if lot.items and watched.random() < 0.2:
                office.check_meter(watched.choice(sorted(lot.drawn or lot.items)), lot.model)

    for item, model in {(item, lot.model) for lot in office.lots for item in lot.items}:
        office.check_meter(item, model)
    for lot in office.lots:
        in_dossier = [caution.code for caution in Dossier(lot.routes.dossier()).cautions()]
        shown = lot.routes.show()
        assert in_dossier == [caution["code"] for caution in shown["cautions"]]
        assert ("flagged" in in_dossier) == bool(shown["redraw_of"])
    assert min(office.taken[step] for step in ("give_list", "draw", "test")) >= 3
