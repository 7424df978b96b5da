import csv
import hashlib
import io

import pytest
from consistent_sampler import sampler
from pypdf import PdfReader
from scipy.stats import betabinom

from tests.client import content, item_results, meters, ok, problem
from tests.stages.conftest import one_row, results


def posterior(tested, failed, remaining):
    """That 8 % or more of the remaining items are nonconforming, under the uniform prior."""
    least_bad = -(-8 * remaining // 100)
    return pytest.approx(betabinom.sf(least_bad - 1, remaining, 1 + failed, 1 + tested - failed))


def replace(lot, item):
    return lot.post("replacements/", identifier=item, reason="damaged", note="Frost.")


def picked(lot, **query):
    lines = csv.DictReader(io.StringIO(content(lot.get("pick-list/", **query)).decode("utf-8-sig")))
    return [line["identifier"] for line in lines]


def test_an_undecided_stage_leads_to_the_next_draw_and_on_to_a_verdict(
    lot, inspector, save, verify
):
    first = results(lot, 2)
    assert (first["verdict"], first["stage"], first["next_step"]) == (None, 1, "draw")
    taken, spare = {*lot.sample, *lot.spares}, lot.spares[0]

    lot.drawn()
    assert (lot.draw["stage"], len(lot.sample), lot.spares) == (2, 82, [])
    rest = set(meters(1679)) - taken
    assert lot.sample == list(sampler(rest, seed=lot.draw["seed"], take=82, output="id"))
    assert ok(replace(lot, lot.sample[0]), 201)["replacement"] == spare
    last = results(lot, 2, [spare, *lot.sample[1:]])

    assert (last["verdict"], last["stage"], last["next_step"]) == ("accepted", 2, None)
    assert (last["tested"], last["nonconforming"]) == (113, 4)
    assert last["consumer_risk"] == pytest.approx(0.050335, abs=5e-7)
    assert inspector.register(previous_lot=lot.id).show()["lot_size"] == 1550
    assert "2 stages follow from their seeds" in verify(save(lot.dossier()), status=0)
    pages = PdfReader(io.BytesIO(content(lot.get("report/")))).pages
    report = " ".join(" ".join(page.extract_text() for page in pages).split())
    for fact in (
        "Stage 2 of 2 gave the verdict. 1,550 remain",
        lot.draw["server_seed"],
        *lot.sample,
    ):
        assert fact in report
    [figures] = inspector.all("statistics/", group_by="owner")
    assert (figures["items_tested"], figures["lots_beyond_first_stage"]) == (113, 1)


def test_a_spotless_first_stage_accepts_and_nothing_more_is_drawn(lot):
    assert results(lot, 0, lot.sample[:30])["outstanding"] == 1
    assert problem(lot.post("draw/"), 409)["code"] == "wrong_state"

    outcome = results(lot, 0, lot.sample[30:])

    assert (outcome["verdict"], outcome["consumer_risk"]) == ("accepted", posterior(31, 0, 1632))
    assert problem(lot.post("draw/"), 409)["code"] == "wrong_state"


def test_the_fifth_failure_rejects_at_once_in_the_first_stage(lot):
    assert results(lot, 4, lot.sample[:4])["verdict"] is None
    assert results(lot, 1, lot.sample[4:5])["verdict"] == "rejected"


def test_failures_add_up_over_the_stages(second_stage):
    lot = second_stage
    assert results(lot, 2, lot.sample[:2])["verdict"] is None

    outcome = results(lot, 1, lot.sample[2:3])

    assert (outcome["verdict"], outcome["tested"], outcome["stage"]) == ("rejected", 34, 2)


def test_each_stage_has_its_own_pick_list_and_draw(second_stage):
    lot = second_stage

    assert picked(lot) == lot.first_spares + lot.sample
    assert picked(lot, stage=1) == lot.first_sample + lot.first_spares
    assert ok(lot.get("draw/")) == lot.draw
    assert ok(lot.get("draw/", stage=1)) == lot.first_draw
    assert problem(lot.get("pick-list/", stage=3), 404)["code"] == "not_drawn"


def test_a_stages_sample_changes_only_until_its_first_result(second_stage):
    lot = second_stage

    assert problem(replace(lot, lot.first_sample[0]), 409)["code"] == "testing_started"
    ok(replace(lot, lot.sample[0]), 201)
    results(lot, 0, lot.sample[1:2])
    assert problem(replace(lot, lot.sample[2]), 409)["code"] == "testing_started"


def test_spares_that_the_first_stage_used_are_gone_for_the_second(inspector, double):
    lot = inspector.register(meters(1664)).planned(8, spares=1, max_stages=2).drawn()
    ok(replace(lot, lot.sample[0]), 201)
    results(lot, 1, [*lot.spares, *lot.sample[1:]])

    assert problem(replace(lot, lot.drawn().sample[0]), 409)["code"] == "no_spare_left"


def test_a_lot_that_stops_between_stages_is_incomplete(lot, inspector):
    results(lot, 2)
    assert problem(lot.post("cancel/", reason="Unlucky."), 409)["code"] == "testing_started"

    assert ok(lot.post("close/", reason="No money."))["state"] == "incomplete"

    untouched = min(set(meters(1679)) - {*lot.sample, *lot.spares})
    assert inspector.all("meters/", identifier=untouched)[0]["status"] == "incomplete"


def test_a_stage_that_cannot_accept_always_goes_on(inspector, approved, double):
    approved("wary", lq_percent=8, rows=one_row("(10, #/2) (60, 1/2)"))
    lot = inspector.register(lot_size=1663).planned(8, table="wary", max_stages=2)

    assert lot.plan["acceptance_number"] is None
    assert ok(lot.post("results/", tested=10, nonconforming=0), 201)["verdict"] is None
    assert ok(lot.post("results/", tested=60, nonconforming=1), 201)["verdict"] == "accepted"


class TestCounts:
    @pytest.fixture
    def lot(self, inspector, double):
        return inspector.register(lot_size=1679).planned(8, spares=16, max_stages=2)

    def test_they_are_the_totals_at_the_end_of_each_stage_in_turn(self, lot):
        def send(tested, nonconforming):
            return lot.post("results/", tested=tested, nonconforming=nonconforming)

        assert problem(send(113, 4), 400)["code"] == "wrong_sample_size"
        first = ok(send(31, 2), 201)
        assert (first["next_step"], first["outstanding"]) == ("results", 82)
        assert problem(send(31, 2), 409)["code"] == "contradicts_record"
        assert problem(send(113, 1), 409)["code"] == "contradicts_record"
        assert problem(send(82, 2), 400)["code"] == "wrong_sample_size"

        assert ok(send(113, 4), 201)["consumer_risk"] == posterior(113, 4, 1550)

    def test_correcting_the_first_stage_keeps_what_the_second_found(self, lot, correct):
        ok(lot.post("results/", tested=31, nonconforming=2), 201)
        ok(lot.post("results/", tested=113, nonconforming=4), 201)

        shown = correct(lot, stage=1, tested=31, nonconforming=3)

        assert (shown["verdict"], shown["nonconforming"]) == ("rejected", 5)
        assert correct(lot, tested=113, nonconforming=4)["verdict"] == "accepted"


class TestCorrections:
    def test_one_can_make_the_second_stage_due(self, lot, correct):
        results(lot, 0, valid_until="2199-12-31")

        shown = correct(lot, items=item_results(failed=lot.sample[:1]))

        assert (shown["verdict"], shown["valid_until"], shown["next_step"]) == (None, None, "draw")

    def test_no_stage_is_drawn_while_one_is_pending(self, lot):
        results(lot, 1)
        ok(lot.post("corrections/", reason="Passed.", items=item_results(lot.sample[:1])), 201)

        assert problem(lot.post("draw/"), 409)["code"] == "correction_pending"

    def test_a_needless_stage_still_counts_in_the_risk(self, second_stage, correct):
        lot = second_stage
        results(lot, 1, lot.sample[:40])

        shown = correct(lot, items=item_results(lot.first_sample[:2]))

        assert (shown["verdict"], shown["consumer_risk"]) == ("accepted", posterior(71, 1, 1550))

    def test_none_accepts_a_lot_whose_real_risk_is_above_the_limit(self, second_stage, correct):
        lot = second_stage
        results(lot, 2, lot.sample[:2])

        shown = correct(lot, items=item_results(lot.first_sample[:2]))
        assert (shown["verdict"], shown["next_step"]) == (None, "results")
        outcome = results(lot, 5, lot.sample[2:])

        assert (outcome["verdict"], outcome["next_step"]) == (None, None)
        assert "the risk is above the limit" in outcome["warnings"][0]
        assert ok(lot.post("close/", reason="Too risky."))["state"] == "incomplete"

    def test_one_can_reject_at_the_first_stage_after_the_second(self, second_stage, correct):
        lot = second_stage
        results(lot, 0)

        assert (
            correct(lot, items=item_results(failed=lot.first_sample[2:5]))["verdict"] == "rejected"
        )


class TestSeeds:
    def test_the_plan_commits_to_each_stages_seed(self, second_stage, inspector):
        lot = second_stage
        seeds = lot.first_draw["server_seed"], lot.draw["server_seed"]
        hashes = [hashlib.sha256(seed.encode()).hexdigest() for seed in seeds]

        [entry] = inspector.all("audit/", action="lot.planned")

        assert entry["data"]["seed_hashes"] == lot.plan["seed_hashes"] == hashes
        assert entry["hash"] == lot.plan["receipt"]["hash"]
        assert seeds[0] != seeds[1]

    def test_nothing_shows_a_seed_before_its_draw(self, lot, inspector, client):
        results(lot, 2)
        client.force_login(inspector.user, "django.contrib.auth.backends.ModelBackend")
        routes = ("", "draw/", "dossier/", "pick-list/", "items/")
        shown = [content(lot.get(route)) for route in routes]
        shown += [content(inspector.get(f"{name}/export/")) for name in ("audit", "lots")]
        shown.append(content(client.get(f"/admin/lots/{lot.id}/")))
        pages = PdfReader(io.BytesIO(content(lot.get("report/")))).pages
        shown += [page.extract_text().encode() for page in pages]
        everything, first_seed = b"".join(shown).decode(), lot.draw["server_seed"]

        assert first_seed in everything
        assert lot.drawn().draw["server_seed"] not in everything
