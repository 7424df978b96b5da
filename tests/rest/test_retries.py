import json

import pytest

from plancatalog.idempotency.models import AnsweredRequest
from plancatalog.lots.models import Lot
from tests.client import meters, ok, problem

KEY = {"Idempotency-Key": "attempt-17"}


def test_a_retry_gets_the_first_answer_and_changes_nothing(inspector, published):
    lot = inspector.register(meters(160))
    ok(lot.post("plan/", lq_percent=2), 201)

    first, second = (lot.post("draw/", headers=KEY) for _ in range(2))

    assert ok(first, 201) == ok(second, 201)
    assert (first["Idempotent-Replayed"], second["Idempotent-Replayed"]) == ("false", "true")
    assert len(inspector.all("audit/", action="lot.drawn")) == 1
    assert lot.post("draw/").status_code == 409


def test_a_retry_may_be_written_differently(inspector):
    first = inspector.post("lots/", KEY, reference="A", lot_size=160)
    body = json.dumps({"lot_size": 160, "reference": "A"}, indent=2)

    assert ok(inspector.send("POST", "lots/", body, headers=KEY), 201) == ok(first, 201)


def test_a_key_cannot_be_used_for_other_content_or_another_lot(inspector):
    one, other = inspector.register(), inspector.register()
    ok(one.upload("items/", b"id\n11\n12\n", headers=KEY))

    for lot, file in [(one, b"id\n11\n13\n"), (other, b"id\n11\n12\n")]:
        refusal = lot.upload("items/", file, headers=KEY)
        assert problem(refusal, 409)["code"] == "idempotency_key_reused"


def test_a_key_belongs_to_its_user(inspector, outsider):
    ours, theirs = (api.post("lots/", KEY, reference="A") for api in (inspector, outsider))

    assert ok(ours, 201)["id"] != ok(theirs, 201)["id"]


def test_a_refusal_does_not_use_the_key_up(inspector, approved):
    lot = inspector.register(lot_size=160)
    assert lot.post("plan/", headers=KEY, lq_percent=2).status_code == 404
    approved(rows=[{"first": 160, "last": 215, "plan": "[51, 0]"}])

    ok(lot.post("plan/", headers=KEY, lq_percent=2), 201)


def test_a_change_whose_key_cannot_be_stored_is_undone(inspector, monkeypatch):
    save = AnsweredRequest.save

    def fail_on_the_answer(request, **options):
        if request.answer:
            raise RuntimeError("disk full")
        save(request, **options)

    monkeypatch.setattr(AnsweredRequest, "save", fail_on_the_answer)

    with pytest.raises(RuntimeError):
        inspector.post("lots/", KEY, reference="A")
    assert not Lot.objects.exists()
