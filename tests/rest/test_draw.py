import csv
import io

import pytest
from consistent_sampler import sampler
from python_calamine import CalamineWorkbook

from compute import draw as draw_module
from tests.client import content, meters, ok, problem


def replace(lot, identifier, **body):
    return lot.post(
        "replacements/", **{"identifier": identifier, "reason": "damaged", "note": "Frost.", **body}
    )


def test_an_outsider_gets_our_sample_and_spares_from_the_seed(lot):
    theirs = list(sampler(meters(100)[::-1], seed=lot.draw["seed"], take=28, output="id"))

    assert (lot.sample, lot.spares) == (theirs[:25], theirs[25:])
    assert ok(lot.get("draw/")) == lot.draw


def test_drawing_in_batches_gives_the_samplers_own_order(monkeypatch):
    monkeypatch.setattr(draw_module, "_BATCH", 64)

    ours = draw_module.draw(meters(1000), seed="seed", count=40)

    assert ours == list(sampler(meters(1000), seed="seed", take=40, output="id"))


def test_a_witness_adds_to_the_seed_but_cannot_choose_it(inspector, published_lq20):
    draws = [
        inspector.register(meters(60), model=model).planned(20).drawn(witness_seed="4 1 6").draw
        for model in "AB"
    ]

    assert [draw["seed"] for draw in draws] == [f"{draw['server_seed']}:4 1 6" for draw in draws]
    assert draws[0]["sample"] != draws[1]["sample"]


def test_a_lot_is_drawn_once_and_only_after_list_and_plan(inspector, lot):
    unplanned = inspector.register(meters(60, first=500))
    unlisted = inspector.register(lot_size=60).planned(20)

    assert problem(lot.post("draw/"), 409)["code"] == "wrong_state"
    assert problem(unplanned.post("draw/"), 409)["code"] == "wrong_state"
    assert problem(unlisted.post("draw/"), 409)["code"] == "no_items"
    assert problem(unlisted.get("draw/"), 404)["code"] == "not_drawn"


def test_a_plan_is_never_changed_and_needs_a_size(inspector, lot):
    assert problem(lot.post("plan/", lq_percent=20), 409)["code"] == "wrong_state"
    assert problem(inspector.register().post("plan/", lq_percent=20), 409)["code"] == "size_unknown"


def test_replacements_take_the_spares_in_order_until_none_is_left(lot):
    replaced = [lot.sample[7], lot.spares[0], lot.sample[2]]

    stand_ins = [ok(replace(lot, item), 201)["replacement"] for item in replaced]

    assert stand_ins == lot.spares
    assert [change["identifier"] for change in ok(lot.get("draw/"))["replacements"]] == replaced
    assert problem(replace(lot, lot.sample[0]), 409)["code"] == "no_spare_left"


def test_only_a_sampled_item_is_replaced_once_for_a_listed_reason(lot):
    ok(replace(lot, lot.sample[0]), 201)

    assert problem(replace(lot, lot.sample[0]), 409)["code"] == "already_replaced"
    assert problem(replace(lot, lot.spares[1]), 400)["code"] == "not_in_sample"
    assert "seal_broken" in problem(replace(lot, lot.sample[1], reason="old"), 400)["detail"]
    assert problem(replace(lot, lot.sample[1], note=" "), 400)["attr"] == "note"


def test_nothing_is_replaced_after_the_first_result(lot):
    ok(lot.report(passed=lot.sample[:1]), 201)

    assert problem(replace(lot, lot.sample[1]), 409)["code"] == "testing_started"


@pytest.mark.parametrize("way_out", ["cancel/", "close/"])
def test_a_second_draw_of_the_same_items_is_flagged(inspector, lot, way_out):
    ok(lot.post(way_out, reason="Unlucky sample."))
    again = inspector.register()

    [warning] = ok(again.put("items/", identifiers=meters(90, first=100)))["warnings"]

    assert "L-1" in warning
    assert again.show()["redraw_of"] == [lot.id]
    assert ok(lot.get("draw/")) == lot.draw
    [link] = inspector.all("audit/", action="lots.linked")
    assert (link["data"]["lot_id"], link["data"]["earlier_lot_id"]) == (again.id, lot.id)


def test_the_pick_list_is_the_draw_as_text(lot):
    ok(replace(lot, lot.sample[0]), 201)

    as_csv = list(csv.reader(io.StringIO(content(lot.get("pick-list/")).decode("utf-8-sig"))))
    book = CalamineWorkbook.from_filelike(io.BytesIO(content(lot.get("pick-list/", format="xlsx"))))

    for rows in (as_csv, book.get_sheet_by_index(0).to_python()):
        assert [row[1] for row in rows[1:]] == lot.sample + lot.spares
        assert [row[2] for row in rows[1:]] == ["replaced", *["sample"] * 25, "spare", "spare"]


def test_a_filled_in_pick_list_comes_back_as_results(lot):
    pick_list = content(lot.get("pick-list/"))

    outcome = ok(lot.upload("results/", pick_list.replace(b"sample,", b"sample,pass")), 201)

    assert (outcome["verdict"], outcome["tested"]) == ("accepted", 25)
