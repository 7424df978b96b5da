import json
import random
import subprocess
import sys
from copy import deepcopy
from uuid import UUID

import pytest

from compute import Criterion
from plancatalog.evidence.digests import entry_hash, items_digest, table_digest
from plancatalog.values.tables import row_from
from tests.client import meters, ok
from tests.evidence.conftest import signed_by_a_forger


@pytest.fixture
def dossier(lot):
    return lot.dossier()


def entry(entries, action):
    return next(each for each in reversed(entries) if each["action"] == action)


def relink(entries):
    """What a forger does after editing: makes hashes and links fit again."""
    for previous, each in zip([None, *entries], entries, strict=False):
        if previous and previous["sequence"] + 1 == each["sequence"]:
            each["previous_hash"] = previous["hash"]
        each["hash"] = entry_hash(each)


def test_a_dossier_verifies_with_no_database_and_leaves_no_files(dossier, key, save, tmp_path):
    home = tmp_path / "home"
    home.mkdir()

    result = subprocess.run(
        [sys.executable, "-m", "plancatalog", "verify", save(dossier), "--key", key],
        env={"HOME": str(home), "DATABASE_URL": "nonsense"},
        cwd=home,
        capture_output=True,
        text=True,
    )

    assert result.returncode == 0, result.stdout + result.stderr
    assert "Łódź 1 of North Office was accepted" in result.stdout
    assert "approved by approver" in result.stdout
    assert "Caution" not in result.stdout
    assert list(home.iterdir()) == []


def test_it_says_when_it_had_only_the_key_inside_the_file(dossier, save, verify):
    assert "only the key inside the file" in verify(save(dossier), status=0)


def test_a_dossier_holds_nothing_of_any_other_lot(inspector, lot, save, verify):
    given_up = inspector.register(reference="given-up", previous_lot=lot.id).planned(20).drawn()
    ok(given_up.post("cancel/", reason="Unlucky."))
    third = inspector.register(reference="third", previous_lot=lot.id).planned(20)

    texts = {
        each: json.dumps(each.dossier(), ensure_ascii=False) for each in (lot, given_up, third)
    }

    for each, text in texts.items():
        verify(save(text.encode()), status=0)
        for other in texts.keys() - {each}:
            assert other.id not in text
            assert other.show()["reference"] not in text


def test_a_lot_verifies_in_every_state(inspector, published, save, verify):
    lots = [inspector.register(lot_size=160), inspector.register(meters(160)).planned().drawn()]
    lots += [inspector.register(lot_size=170).planned(spares=10) for _ in range(4)]
    ok(lots[2].post("results/", tested=109, nonconforming=0), 201)
    ok(lots[3].post("results/", tested=30, nonconforming=1), 201)
    ok(lots[4].post("close/", reason="Flood.", tested=3, nonconforming=0))
    ok(lots[5].post("cancel/", reason="Twice."))

    states = ["registered", "drawn", "accepted", "rejected", "incomplete", "cancelled"]
    for lot, state in zip(lots, states, strict=True):
        assert f"was {state}" in verify(save(lot.dossier()), status=0)


def flip_a_result(dossier):
    failed = next(item for item, conforming in dossier["results"].items() if not conforming)
    dossier["results"][failed] = True


def move_the_failure(dossier):
    passed = next(item for item, conforming in dossier["results"].items() if conforming)
    flip_a_result(dossier)
    dossier["results"][passed] = False


def change_a_row_and_its_digest(dossier):
    table = dossier["table"]
    table["rows"][0]["first"] = 50
    table["digest"] = table_digest(Criterion(20), map(row_from, table["rows"]))


def list_an_item_twice(dossier):
    dossier["items"][0] = dossier["items"][1]
    dossier["lot"]["items_digest"] = items_digest(dossier["items"])


def give_a_result_to_an_unused_spare(dossier):
    results = dossier["results"]
    results[dossier["draw"]["spares"][-1]] = results.popitem()[1]


CHANGES = {
    "result": (flip_a_result, "outcome.nonconforming"),
    "moved result": (move_the_failure, "the lot's entries say"),
    "item": (lambda d: d["items"].__setitem__(0, "X1"), "list does not have its digest"),
    "seed": (lambda d: d["draw"].update(seed="1"), "draw.seed"),
    "both seeds": (
        lambda d: d["draw"].update(seed="1", server_seed="1", witness_seed=""),
        "the seed gives",
    ),
    "sample": (lambda d: d["draw"]["sample"].reverse(), "draw.sample[0]"),
    "spares": (lambda d: d["draw"]["spares"].reverse(), "draw.spares[0]"),
    "chosen spare": (
        lambda d: d["replacements"][0].update(replacement=d["draw"]["spares"][1]),
        "the next one is",
    ),
    "item twice": (list_an_item_twice, "holds an item twice"),
    "tested spare": (give_a_result_to_an_unused_spare, "has a result, but is not in the sample"),
    "row": (lambda d: d["table"]["rows"][0].update(plan="(25, 2)"), "do not have its digest"),
    "row and digest": (change_a_row_and_its_digest, "table.digest"),
    "plan": (lambda d: d["plan"].update(acceptance_number=2), "the table's row gives"),
    "plan's risk": (lambda d: d["plan"].update(consumer_risk=0.01), "plan.consumer_risk"),
    "verdict": (lambda d: d["outcome"].update(verdict="rejected"), "outcome.verdict"),
    "risk": (lambda d: d["outcome"].update(consumer_risk=0.01), "but it computes to"),
    "validity": (lambda d: d["outcome"].update(valid_until="2299-12-31"), "valid_until"),
    "owner": (lambda d: d["lot"].update(owner="Someone"), "lot.owner"),
    "entry": (lambda d: d["entries"][2].update(actor="someone"), "was changed"),
    "dropped entry": (lambda d: d["entries"].pop(), "the lot's entries say"),
    "approval": (lambda d: d["table"]["entries"].pop(), "its entries say"),
}


@pytest.mark.parametrize("change", CHANGES)
def test_a_change_is_caught_even_if_signed_again(dossier, key, save, verify, change):
    tamper, finding = CHANGES[change]
    tamper(dossier)
    signed_again = save(signed_by_a_forger(dossier))

    assert "changed after it was signed" in verify(save(dossier), status=1)
    assert finding in verify(signed_again, status=1)
    assert "not a trusted key" in verify(signed_again, "--key", key, status=1)


def test_only_a_key_or_a_receipt_exposes_a_consistent_forgery(lot, dossier, key, save, verify):
    genuine = save(dossier)
    dossier["outcome"]["valid_until"] = "2299-12-31"
    entry(dossier["entries"], "lot.decided")["data"]["valid_until"] = "2299-12-31"
    relink(dossier["entries"])
    forged = save(signed_by_a_forger(dossier))
    printed = "{sequence}:{hash}".format(**lot.outcome["receipt"])

    assert "Caution" in verify(forged, status=0)
    verify(forged, "--key", key, status=1)
    assert "rewritten" in verify(forged, "--receipt", printed, status=1)
    verify(genuine, "--receipt", printed, status=0)


def test_a_correction_without_a_second_person_is_unsound(dossier, save, verify):
    proposer = entry(dossier["entries"], "lot.correction_proposed")["actor_id"]
    entry(dossier["entries"], "lot.correction_confirmed")["actor_id"] = proposer
    relink(dossier["entries"])

    assert "no second person" in verify(save(signed_by_a_forger(dossier)), status=1)


def edit(action, **data):
    return lambda entries: entry(entries, action)["data"].update(data)


def move(action, *, after):
    """Every place in the log keeps its number and its time."""

    def move(entries):
        slots = [{key: each[key] for key in ("sequence", "at")} for each in entries]
        moved = entries.pop(entries.index(entry(entries, action)))
        entries.insert([each["action"] for each in entries].index(after) + 1, moved)
        for each, slot in zip(entries, slots, strict=True):
            each.update(slot)

    return move


def repeat_a_result(entries):
    first, last = (each["data"] for each in entries if each["action"] == "lot.results_recorded")
    last["items"] |= dict.fromkeys(first["items"], True)


LOT_HISTORIES = {
    "is not about this lot": lambda entries: entries[-1].update(lot=str(UUID(int=1))),
    "(lot.drawn) cannot follow": move("lot.planned", after="lot.drawn"),
    "a table that was not in force": edit("lot.planned", approval={"hash": "0" * 64}),
    "another list": edit("lot.planned", items_digest="0" * 64),
    "a replacement after results": move("lot.item_replaced", after="lot.correction_confirmed"),
    "a second result for an item": repeat_a_result,
    "no second person proposed": edit("lot.correction_proposed", after={"items": {}}),
}


def test_a_lots_entries_must_keep_the_rules_even_if_their_hashes_fit(dossier, save, verify):
    for finding, tamper in LOT_HISTORIES.items():
        changed = deepcopy(dossier)
        tamper(changed["entries"])
        relink(changed["entries"])

        assert finding in verify(save(signed_by_a_forger(changed)), status=1)


def check_other_rows(table):
    entry(table["entries"], "table.checked")["data"]["table"]["digest"] = "0" * 64


def find_a_violation(table):
    table["violations"] = entry(table["entries"], "table.checked")["data"]["violations"] = 1


TABLE_HISTORIES = {
    "(table.checked) cannot follow": lambda table: table["entries"].pop(1),
    "the table was checked with": check_other_rows,
    "approved although it breaks the limit": find_a_violation,
}


def test_a_tables_entries_must_keep_the_rules_even_if_their_hashes_fit(dossier, save, verify):
    for finding, tamper in TABLE_HISTORIES.items():
        changed = deepcopy(dossier)
        tamper(changed["table"])
        relink(changed["table"]["entries"])

        assert finding in verify(save(signed_by_a_forger(changed)), status=1)


def test_counts_beyond_the_plans_sample_are_unsound(inspector, published, save, verify):
    lot = inspector.register(lot_size=160).planned()
    ok(lot.post("close/", reason="Flood.", tested=3, nonconforming=0))
    dossier = lot.dossier()
    dossier["outcome"]["tested"] = 110
    entry(dossier["entries"], "lot.results_recorded")["data"]["tested"] = 110
    relink(dossier["entries"])

    assert "More items were tested" in verify(save(signed_by_a_forger(dossier)), status=1)


def test_a_table_approved_by_its_author_is_unsound(dossier, save, verify):
    table = dossier["table"]
    table["reviewer_id"] = table["entries"][-1]["actor_id"] = table["author_id"]
    relink(table["entries"])

    assert "author approved it" in verify(save(signed_by_a_forger(dossier)), status=1)


@pytest.mark.parametrize(
    ("action", "finding"), [("lot.planned", "not in force"), ("lot.decided", "withdrawn table")]
)
def test_using_a_table_after_its_withdrawal_is_unsound(
    lot, approver, save, verify, action, finding
):
    ok(approver.post(f"tables/{lot.plan['table']['id']}/withdraw/", reason="Repealed."))
    dossier = lot.dossier()
    assert "(withdrawn)" in verify(save(dossier), status=0)
    withdrawal = entry(dossier["table"]["entries"], "table.withdrawn")["sequence"]
    entry(dossier["entries"], action)["data"]["catalog_length"] = withdrawal
    relink(dossier["entries"])

    assert finding in verify(save(signed_by_a_forger(dossier)), status=1)


def test_a_plan_beyond_the_limit_is_unsound_whatever_the_server_says(
    inspector, approved, save, verify, monkeypatch
):
    with monkeypatch.context() as faulty:
        faulty.setattr("compute.TableCheck.violations", 0)
        approved(rows=[{"first": 51, "last": 90, "plan": "(50, 0)"}])
        lot = inspector.register(lot_size=90)
        assert lot.post("plan/", lq_percent=2).status_code == 409
        faulty.setattr("plancatalog.lots.planning.within_limit", lambda *_, **__: True)
        lot.planned()

    assert "breaks the risk limit" in verify(save(lot.dossier()), status=1)


def places(value, path=()):
    if isinstance(value, dict | list):
        for key in value if isinstance(value, dict) else range(min(len(value), 12)):
            yield (*path, key)
            yield from places(value[key], (*path, key))


def test_no_malformed_dossier_crashes_the_check_or_passes_it(dossier, save, verify):
    chance = random.Random(5)
    odd_values = [None, [], {}, "", "x", -1, 1.5, 10**15, True, [[]], {"a": None}, "\x1b[2J"]
    unverifiable = {("issued_at",), ("authority", "name")}
    candidates = [p for p in places(dossier) if p[0] != "signature" and p not in unverifiable]
    for *parents, last in chance.sample(candidates, 250):
        part = changed = deepcopy(dossier)
        for key in parents:
            part = part[key]
        part[last] = chance.choice([value for value in odd_values if value != part[last]])

        output = verify(save(signed_by_a_forger(changed)), status=1)

        assert output.startswith("NOT SOUND: ")
        assert "\x1b" not in output


def test_no_damaged_file_crashes_the_check(dossier, save, verify):
    chance, whole = random.Random(7), json.dumps(dossier, separators=(",", ":")).encode()
    files = [b"", b"[]", b"null", b"{}", b"{}\n{}", b"[" * 100_000, b'{"kind": NaN}', b"\xff\xfe\0"]
    files += [
        b'{"kind": "dossier"}',
        b'{"kind": "checkpoint"}',
        b'{"kind": "dossier", "signature": 1}',
    ]
    for _ in range(60):
        at = chance.randrange(len(whole))
        files += [whole[:at], whole[:at] + chance.randbytes(3) + whole[at + 3 :]]

    for file in files:
        assert verify(save(file), status=1).startswith("NOT SOUND: ")
    assert "Cannot read" in verify("no-such-file", status=2)


@pytest.mark.parametrize(
    ("action", "change", "finding"),
    [
        ("lot.planned", lambda data: data["approval"].update(by="someone"), "approval.by"),
        ("lot.decided", lambda data: data.update(notation="(25, 2)"), "notation"),
    ],
)
def test_an_entry_cannot_misquote_the_approval_or_the_plan(
    dossier, save, verify, action, change, finding
):
    change(entry(dossier["entries"], action)["data"])
    relink(dossier["entries"])

    assert finding in verify(save(signed_by_a_forger(dossier)), status=1)


def test_a_word_for_a_result_is_not_taken_for_a_pass(dossier, save, verify):
    last = entry(dossier["entries"], "lot.results_recorded")["data"]["items"]
    item = next(iter(last))
    last[item] = dossier["results"][item] = "nonconforming"
    relink(dossier["entries"])

    assert "not true or false" in verify(save(signed_by_a_forger(dossier)), status=1)


@pytest.mark.parametrize(("failures", "finding"), [(7, "rejection was due"), (1, "lower counts")])
def test_counts_cannot_be_taken_back_without_a_correction(
    inspector, lot, save, verify, failures, finding
):
    counted = inspector.register(lot_size=100).planned(20)
    ok(counted.post("results/", tested=25, nonconforming=0), 201)
    dossier = counted.dossier()
    *earlier, results, verdict = dossier["entries"]
    first_try = deepcopy(results)
    first_try["data"]["nonconforming"] = failures
    results["sequence"] += 1
    verdict["sequence"] += 1
    dossier["entries"] = [*earlier, first_try, results, verdict]
    relink(dossier["entries"])

    assert finding in verify(save(signed_by_a_forger(dossier)), status=1)


def test_verify_cautions_about_a_redraw_and_a_pending_correction(inspector, lot, save, verify):
    ok(inspector.register(previous_lot=lot.id).planned(20).drawn().post("cancel/", reason="No."))
    flagged = inspector.register(previous_lot=lot.id)
    ok(lot.post("corrections/", reason="Too long.", valid_until="2198-12-31"), 201)

    assert "the lot is flagged" in verify(save(flagged.dossier()), status=0)
    assert "neither confirmed nor declined" in verify(save(lot.dossier()), status=0)


def test_a_dossier_whose_whole_numbers_gained_a_point_is_the_same_dossier(
    dossier, key, save, verify
):
    rewritten = json.loads(json.dumps(dossier), parse_int=float)

    assert "test 25 of 100" in verify(save(rewritten), "--key", key, status=0)
