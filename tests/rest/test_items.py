import hashlib

import pytest
from django.db import connection

from tests.client import meters, ok, problem
from tests.conftest import DATA

THE_SIX = ["00041207", "00041208", "00041215", "00041230", "00041231", "00041299"]


def sample_file(name):
    return (DATA / "inputs" / name).read_bytes()


def listed(lot, **query):
    return [item["identifier"] for item in lot.api.all(f"{lot.route}items/", **query)]


@pytest.mark.parametrize(
    "name", ["items-erp-1252.csv", "items-erp-utf16.txt", "items-text-cells.xlsx"]
)
def test_a_list_has_one_digest_whatever_its_file(inspector, name):
    lot = inspector.register()

    listing = ok(lot.upload("items/", sample_file(name)))

    lines = "".join(f"{identifier}\n" for identifier in THE_SIX)
    assert (listing["count"], listing["digest"]) == (6, hashlib.sha256(lines.encode()).hexdigest())
    assert listed(lot, page_size=4) == THE_SIX
    assert lot.show()["lot_size"] == 6


def test_addresses_are_stored_nowhere(inspector):
    file = sample_file("items-erp-1252.csv")
    ok(inspector.register().upload("items/", file, headers={"Idempotency-Key": "1"}))

    with connection.cursor() as cursor:
        for table in connection.introspection.table_names():
            cursor.execute(f"SELECT * FROM {table}")
            assert "muster" not in repr(cursor.fetchall()).lower()


def test_identifiers_lose_their_spaces_and_keep_everything_else(inspector):
    lot = inspector.register(["1 ebz 01 0000 0024", "007", "a\\n1", "\\.", "ż'1"])

    assert listed(lot) == ["007", "1EBZ0100000024", "A\\N1", "\\.", "Ż'1"]


def test_numbers_are_not_identifiers(inspector):
    error = problem(inspector.register().put("items/", identifiers=[41207, 41208]), 400)

    assert "leading zeros" in error["detail"]


def test_a_bad_file_reports_all_its_rows_and_leaves_the_old_list(inspector):
    lot = inspector.register(meters(3))

    errors = ok(lot.upload("items/", sample_file("items-rounded.csv")), 400)["errors"]

    assert [(error["attr"], error["detail"][:6]) for error in errors] == [
        ("file", "Row 2:"),
        ("file", "Row 3:"),
    ]
    assert listed(lot) == meters(3)


def test_the_caller_settles_an_ambiguous_column(inspector):
    lot, file = inspector.register(), sample_file("items-two-candidates.csv")
    assert "Meter ID" in problem(lot.upload("items/", file), 400)["detail"]

    ok(lot.upload("items/", file, column="Meter ID"))

    assert listed(lot) == ["B1", "B2"]


def test_a_dry_run_shows_the_reading_and_stores_nothing(inspector):
    lot = inspector.register()

    listing = ok(lot.upload("items/?dry_run=true", sample_file("items-total-row.csv")))

    assert (listing["preview"], listing["layout"]["header_row"]) == (THE_SIX, 1)
    assert len(listing["warnings"]) == 1
    assert listed(lot) == []
    assert [entry["action"] for entry in inspector.all("audit/", lot=lot.id)] == ["lot.registered"]


def test_a_list_must_have_the_stated_size(inspector):
    lot = inspector.register(lot_size=7)

    assert problem(lot.put("items/", identifiers=THE_SIX), 409)["code"] == "size_mismatch"


def test_a_list_can_be_replaced_until_a_plan_freezes_it(inspector, published):
    lot = inspector.register(meters(60))
    digest = ok(lot.put("items/", identifiers=meters(160, first=1000)))["digest"]

    lot.planned()

    assert problem(lot.put("items/", identifiers=meters(160)), 409)["code"] == "wrong_state"
    assert listed(lot) == meters(160, first=1000)
    [entry] = inspector.all("audit/", action="lot.planned")
    assert entry["data"]["items_digest"] == digest


def test_an_item_is_in_one_open_lot_only(inspector):
    first = inspector.register(meters(5), reference="first", manufacturer="Acme", model="WZ-Q3")
    second = inspector.register(manufacturer="ACME", model="wz q3")

    error = problem(second.put("items/", identifiers=meters(5, first=5)), 409)

    assert error["code"] == "item_in_open_lot"
    assert "first already holds 00000005." in error["detail"]
    assert listed(second) == []
    ok(first.post("cancel/", reason="Wrong list."))
    assert ok(second.put("items/", identifiers=meters(5, first=5)))["warnings"] == []


def test_the_same_number_is_another_meter_in_another_model_or_authority(inspector, outsider):
    inspector.register(meters(5), model="A")

    assert inspector.register(meters(5), model="B").show()["lot_size"] == 5
    assert inspector.register(meters(5), model="A", manufacturer="X").show()["lot_size"] == 5
    assert outsider.register(meters(5), model="A").show()["lot_size"] == 5


def test_no_item_of_a_rejected_lot_is_sampled_again(inspector, published_lq20):
    lot = inspector.register(meters(60)).planned(20).drawn()
    ok(lot.report(failed=lot.sample[:1]), 201)
    untested = sorted(set(meters(60)) - set(lot.sample))

    refusal = inspector.register().put("items/", identifiers=untested)

    assert problem(refusal, 409)["code"] == "item_rejected"


def test_a_tested_item_is_in_no_later_lot(inspector, published_lq20):
    lot = inspector.register(meters(60)).planned(20).drawn()
    ok(lot.report(passed=lot.sample), 201)

    refusal = inspector.register().put("items/", identifiers=[lot.sample[0], "99"])

    assert problem(refusal, 409)["code"] == "item_tested"


def test_what_remains_of_an_accepted_lot_starts_the_next(inspector, published_lq20):
    lot = inspector.register(meters(60), owner="Waterworks", official_number="1")
    lot.planned(20, spares=3).drawn()
    too_early = inspector.post("lots/", reference="next", previous_lot=lot.id)
    assert problem(too_early, 409)["code"] == "wrong_state"
    ok(lot.report(passed=lot.sample), 201)

    following = inspector.register(reference="next", previous_lot=lot.id)

    assert listed(following) == sorted(set(meters(60)) - {*lot.sample, *lot.spares})
    shown = following.show()
    assert (shown["previous_lot"], shown["lot_size"]) == (lot.id, 45)
    assert (shown["owner"], shown["official_number"]) == ("Waterworks", "")
    twice = inspector.post("lots/", reference="again", previous_lot=lot.id)
    assert problem(twice, 409)["code"] == "item_in_open_lot"
    renamed = inspector.post("lots/", reference="again", previous_lot=lot.id, model="Other")
    assert problem(renamed, 400)["attr"] == "model"


def test_another_authoritys_lot_cannot_start_the_next(lot, outsider):
    ok(lot.report(passed=lot.sample), 201)

    refusal = outsider.post("lots/", reference="next", previous_lot=lot.id)

    assert problem(refusal, 404)["code"] == "not_found"


def test_the_log_links_the_next_periods_lot_to_the_last(lot, inspector):
    ok(lot.report(passed=lot.sample), 201)

    following = inspector.register(previous_lot=lot.id)

    [link] = (entry["data"] for entry in inspector.all("audit/", action="lots.linked"))
    assert (link["lot_id"], link["earlier_lot_id"]) == (following.id, lot.id)


def test_without_our_draw_the_remainder_is_unknown(inspector, published_lq20):
    lot = inspector.register(meters(60)).planned(20)
    ok(lot.post("results/", tested=12, nonconforming=0), 201)

    refusal = inspector.post("lots/", reference="next", previous_lot=lot.id)

    assert problem(refusal, 409)["code"] == "remainder_unknown"


def test_a_reference_is_unique_in_its_authority_only(inspector, outsider):
    inspector.register(reference="A")

    assert problem(inspector.post("lots/", reference="A"), 409)["code"] == "reference_taken"
    ok(outsider.post("lots/", reference="A"), 201)
