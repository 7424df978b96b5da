"""Each forgery is signed again, and its entries' hashes are made to fit."""

from copy import deepcopy

import pytest
from scipy.stats import betabinom

from compute.draw import draw
from tests.client import ok
from tests.evidence.conftest import signed_by_a_forger
from tests.evidence.test_dossier import entry, relink
from tests.stages.conftest import results


@pytest.fixture
def finding(save, verify):
    def finding(dossier, tamper):
        forged = deepcopy(dossier)
        tamper(forged)
        relink(forged["entries"])
        return verify(save(signed_by_a_forger(forged)), status=1)

    return finding


def data(dossier, action):
    return entry(dossier["entries"], action)["data"]


def in_both_plans(stage, **change):
    def tamper(dossier):
        for plan in dossier["plan"], data(dossier, "lot.planned"):
            plan["stages"][stage].update(change)

    return tamper


def drop_first_results(dossier):
    entries = dossier["entries"]
    entries.remove(next(each for each in entries if each["action"] == "lot.results_recorded"))


def drop_commitment(dossier, entry_format):
    del data(dossier, "lot.planned")["seed_hashes"]
    entry(dossier["entries"], "lot.planned")["format"] = entry_format


FORGERIES = [
    (in_both_plans(1, acceptance_number=5), "plan.stages[1].acceptance_number"),
    (in_both_plans(0, rejection_number=6), "plan.stages[0].rejection_number"),
    (in_both_plans(1, sample_size=112), "plan.stages[1].sample_size"),
    (in_both_plans(1, spares=1), "plan.stages[1].spares"),
    (in_both_plans(1, remaining_size=1566), "plan.stages[1].remaining_size"),
    (in_both_plans(1, consumer_risk=0.01), "plan.stages[1].consumer_risk"),
    (lambda d: d["plan"].pop("stages"), "len(plan.stages)"),
    (lambda d: d["later_draws"][0]["sample"].reverse(), "later_draws[0].sample[0]"),
    (lambda d: d["later_draws"][0].update(witness_seed="1"), "later_draws[0].seed"),
    (lambda d: d["later_draws"].clear(), "is not in the sample"),
    (lambda d: d["outcome"]["stages"][0].update(nonconforming=1), "outcome.stages[0]"),
    (lambda d: data(d, "lot.planned")["seed_hashes"].reverse(), "another seed"),
    (lambda d: data(d, "lot.planned")["seed_hashes"].pop(), "does not commit"),
    (lambda d: drop_commitment(d, 2), "does not commit"),
    (lambda d: drop_commitment(d, 1), "more than its format allows"),
    (lambda d: data(d, "lot.drawn").update(stage=3), "draws a stage that was not due"),
    (lambda d: data(d, "lot.decided").update(stage=1), "data.stage"),
    (drop_first_results, "draws a stage that was not due"),
]


def test_no_field_of_a_lot_in_stages_can_be_forged(second_stage, finding):
    results(second_stage, 2)
    dossier = second_stage.dossier()

    for tamper, words in FORGERIES:
        assert words in finding(dossier, tamper)


def test_a_second_stage_after_a_verdict_is_unsound(lot, finding):
    results(lot, 0)

    def draw_again(dossier):
        rest = set(dossier["items"]) - {*lot.sample, *lot.spares}
        seeds = {"seed": "1", "server_seed": "1", "witness_seed": ""}
        second = seeds | {"sample": draw(rest, seed="1", count=82), "spares": []}
        dossier["later_draws"].append(second)
        dossier["outcome"]["stages"].append({"tested": 0, "nonconforming": 0})
        last = dossier["entries"][-1]
        added = {"reference": last["data"]["reference"], "stage": 2, **second}
        later = {"sequence": last["sequence"] + 1, "action": "lot.drawn", "data": added}
        dossier["entries"].append(last | later)
        dossier["outcome"]["consumer_risk"] = float(betabinom.sf(123, 1550, 1, 32))

    assert "(lot.drawn) cannot follow" in finding(lot.dossier(), draw_again)


def test_counts_that_skip_a_stage_are_unsound(inspector, double, finding):
    lot = inspector.register(lot_size=1663).planned(8, max_stages=2)
    ok(lot.post("results/", tested=31, nonconforming=2), 201)
    ok(lot.post("results/", tested=113, nonconforming=4), 201)

    assert "a stage that was not due" in finding(lot.dossier(), drop_first_results)
