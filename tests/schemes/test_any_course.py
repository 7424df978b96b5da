"""A lot in stages under a scheme takes random steps. After each, it must stand as the rules say.

The test keeps its own record of what the service acknowledged, and judges by that alone. At the
end the checker, which has its own account too, must accept the whole record.
"""

import random
from collections import Counter

import pytest
from django.utils import timezone
from scipy.stats import betabinom

from tests.admin.pages import open_lot
from tests.client import content, meters, ok
from tests.history.test_any_course import done

YEAR, SIZE, SPARES = timezone.localdate().year, 70, 2
STAGES = [(8, 0, 3), (14, 1, 4), (20, 3, 4)]
LQ, LIMIT = 35, 0.1

# Each kind of result, with whether it conforms for five years and for three.
KINDS = {
    "good": ({"errors_percent": {"Q": "2"}}, True, True),
    "beyond": ({"errors_percent": {"Q": ["-2.9", "-3.1"]}}, False, True),
    "far beyond": ({"errors_percent": {"Q": "3.01"}}, False, False),
    "blocked": ({"defect": "Blocked."}, False, False),
    "failed": ({"conforming": False}, False, False),
}


class Course:
    """What drawn and counted lots share. `found` gives each stage's own counts."""

    def __init__(self, lot, colleague, *, is_prescribed, chance):
        self.lot, self.second, self.chance = lot, lot.by(colleague), chance
        self.is_prescribed, self.year, self.proposal = is_prescribed, 0, None

    def risk(self, found):
        tested, failed = map(sum, zip(*found, strict=True))
        spares = SPARES * (len(found) if self.is_prescribed else 1)
        left = SIZE - spares - STAGES[len(found) - 1][0]
        return betabinom.sf(-(-LQ * left // 100) - 1, left, 1 + failed, 1 + tested - failed)

    def standing(self, found):
        tested = failed = 0
        for (size, accept, reject), counts in zip(STAGES, found, strict=False):
            tested, failed = tested + counts[0], failed + counts[1]
            if failed >= reject:
                return "rejected"
            if tested < size:
                break
            if failed <= accept:
                if self.is_prescribed or self.risk(found) <= LIMIT:
                    return "accepted"
                all_tested = sum(each[0] for each in found) == STAGES[len(found) - 1][0]
                return "too risky" if all_tested else None
        return None

    def check(self):
        for years in self.extensions:
            found = self.found(years)
            if (standing := self.standing(found)) not in ("rejected", "too risky"):
                break
        shown = self.lot.show()
        assert [tuple(each.values()) for each in shown["stage_counts"]] == found
        assert shown["verdict"] == (None if standing == "too risky" else standing)
        if standing == "accepted":
            assert shown["valid_until"] == f"{self.year + years}-12-31"
            assert shown["consumer_risk"] == pytest.approx(self.risk(found))
        else:
            assert shown["valid_until"] is None
        return shown

    def act(self, shown):
        if self.proposal and self.chance.random() < 0.8:
            step = self.settle
        elif self.chance.random() < 0.02:
            step = self.close
        else:
            onward = {"draw": self.draw, "results": self.test}.get(shown["next_step"], self.correct)
            step = self.chance.choice([onward] * 6 + [self.correct, self.replace, self.draw])
        return step.__name__ if step() else "refused"

    def close(self):
        return done(self.lot.post("close/", reason="No access."))

    def send(self, **results):
        year = self.chance.choice([YEAR - 1, YEAR - 1, YEAR])
        if answer := done(self.lot.post("results/", tested_on=f"{year}-01-01", **results)):
            self.year = max(self.year, year)
        return answer

    def propose(self, change, **body):
        year = self.chance.choice([None, None, YEAR - 2])
        day = {"tested_on": f"{year}-12-31"} if year else {}
        if answer := done(self.lot.post("corrections/", reason="Typo.", **body, **day)):
            self.proposal = (answer["id"], change, year)
        return answer

    def settle(self):
        (correction, change, year), self.proposal = self.proposal, None
        if answer := done(self.second.post(f"corrections/{correction}/confirm/")):
            self.enter(change)
            self.year = year or self.year
        else:
            ok(self.second.post(f"corrections/{correction}/decline/", reason="Too late."))
        return answer


class Drawn(Course):
    extensions = (5, 3)

    def __init__(self, *arguments, **options):
        super().__init__(*arguments, **options)
        self.samples, self.kinds = [], {}

    def found(self, years):
        column = 1 + self.extensions.index(years)
        outcomes = [
            [KINDS[self.kinds[item]][column] for item in sample if self.kinds.get(item)]
            for sample in self.samples
        ]
        return [(len(each), each.count(False)) for each in outcomes]

    def enter(self, kinds):
        self.kinds |= kinds

    def draw(self):
        if draw := done(self.lot.post("draw/")):
            self.samples.append(draw["sample"])
        return draw

    def replace(self):
        sample = self.chance.choice(self.samples or [["1"]])
        body = {"identifier": sample[-1], "reason": "damaged", "note": "Frost."}
        if answer := done(self.lot.post("replacements/", **body)):
            assert not self.kinds.keys() & sample
            sample[-1] = answer["replacement"]
        return answer

    def test(self):
        untested = [item for sample in self.samples for item in sample if not self.kinds.get(item)]
        part = untested[: self.chance.choice([3, 8])]
        kinds = {item: self.chance.choices(list(KINDS), [40, 7, 2, 1, 1])[0] for item in part}
        if answer := self.send(items=as_items(kinds)):
            self.enter(kinds)
        return answer

    def correct(self):
        items = [item for sample in self.samples for item in sample] or ["1"]
        failed = [item for item in items if self.kinds.get(item) not in (None, "good")]
        kinds = dict.fromkeys(failed[: self.chance.choice([0, 1, 2])], "good")
        if not kinds or self.chance.random() < 0.3:
            kinds[self.chance.choice(items)] = self.chance.choice([None, *KINDS])
        return self.propose(kinds, items=as_items(kinds))


class Counted(Course):
    extensions = (5,)

    def __init__(self, *arguments, **options):
        super().__init__(*arguments, **options)
        self.counts = {}

    def found(self, years):
        return list(self.counts.values())

    def enter(self, counts):
        self.counts |= counts

    def draw(self):
        assert not done(self.lot.post("draw/"))

    replace = draw

    def totals(self, stage, own):
        tested, failed = map(sum, zip(own, *self.found(5)[: stage - 1], strict=True))
        return {"tested": tested, "nonconforming": failed}

    def test(self):
        own_sizes = dict(enumerate([8, 6, 6], start=1))
        due = [n for n, size in own_sizes.items() if self.counts.get(n, (0, 0))[0] < size]
        stage = (due or [3])[0]
        own = (own_sizes[stage], self.chance.choice([0, 1, 1, 2]))
        if answer := self.send(**self.totals(stage, own)):
            self.enter({stage: own})
        return answer

    def correct(self):
        stage = self.chance.choice(list(self.counts) or [1])
        own = ((8 if stage == 1 else 6) - self.chance.choice([0, 0, 1]), self.chance.randrange(3))
        return self.propose({stage: own}, stage=stage, **self.totals(stage, own))


def as_items(kinds):
    return [
        {"identifier": item, **(KINDS[kind][0] if kind else {"conforming": None})}
        for item, kind in kinds.items()
    ]


@pytest.mark.parametrize("is_prescribed", [False, True])
def test_verdict_and_date_follow_the_rules_whatever_is_done_to_a_lot(
    small_scheme, inspector, colleague, monkeypatch, is_prescribed
):
    chance = random.Random(is_prescribed)
    monkeypatch.setattr("plancatalog.lots.drawing.new_seed", lambda: chance.randbytes(32).hex())
    law = {"prescribed_by": "A rule"} if is_prescribed else {}
    scheme = small_scheme(table=law, test_points=[{"name": "Q", "limit_percent": 2}])
    steps, verdicts = Counter(), set()

    for number, kind in enumerate([Drawn, Drawn, Drawn, Counted]):
        items = meters(SIZE, first=number * SIZE) if kind is Drawn else None
        lot = inspector.register(items, lot_size=SIZE)
        ok(lot.post("plan/", scheme=scheme["name"]), 201)
        course = kind(lot, colleague, is_prescribed=is_prescribed, chance=chance)
        for _ in range(20):
            shown = course.check()
            verdicts.add((shown["verdict"], shown["extension_years"]))
            steps[course.act(shown)] += 1
        course.check()
        assert open_lot(lot).status == 200
        assert content(lot.get("report/")).startswith(b"%PDF")

    assert min(steps[step] for step in ("draw", "test", "settle")) >= 5
    assert {("accepted", 5), ("accepted", 3), ("rejected", None)} <= verdicts
