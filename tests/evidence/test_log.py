import hashlib
import json

import pytest
import rfc8785
from cryptography.hazmat.primitives.serialization import load_pem_public_key
from django.core.management import call_command

from tests.client import content, ok, problem
from tests.evidence.conftest import signed_by_a_forger


def hash_of(entry):
    """Straight from the documented format."""
    return hashlib.sha256(
        rfc8785.dumps({k: v for k, v in entry.items() if k != "hash"})
    ).hexdigest()


def rehashed(entries):
    previous = "0" * 64
    for sequence, entry in enumerate(entries, start=1):
        entry |= {"sequence": sequence, "previous_hash": previous}
        entry["hash"] = previous = hash_of(entry)
    return entries


@pytest.fixture
def log(lot, auditor, key):
    return [json.loads(line) for line in content(auditor.get("audit/export/")).splitlines()]


@pytest.fixture
def checkpoint(log, auditor):
    return ok(auditor.get("audit/checkpoint/"))


def test_an_export_is_the_documented_chain(log):
    assert log == rehashed([dict(entry) for entry in log])
    assert {entry["log"] for entry in log} == {"authority:north"}


def test_a_checkpoint_is_signed_as_documented(log, checkpoint, auditor):
    [published] = auditor.all("audit/keys/")
    signature = bytes.fromhex(checkpoint.pop("signature")["value"])

    load_pem_public_key(published["pem"].encode()).verify(signature, rfc8785.dumps(checkpoint))

    assert (checkpoint["length"], checkpoint["head"]) == (len(log), log[-1]["hash"])


def test_a_sound_log_says_how_far_it_is_vouched_for(log, checkpoint, key, save, verify):
    alone = verify(save(log), status=0)
    untrusted = verify(save(log), "--checkpoint", save(checkpoint), status=0)
    trusted = verify(save(log), "--checkpoint", save(checkpoint), "--key", key, status=0)

    assert f"nothing kept vouches for entries 1 to {len(log)}" in alone
    assert "only the key inside the file" in untrusted
    assert "Caution" not in trusted


@pytest.mark.parametrize(
    ("tamper", "finding"),
    [
        (lambda log: log[4].update(actor="someone"), "Entry 5 was changed"),
        (lambda log: log[4].update(note="added"), "Entry 5 was changed"),
        (lambda log: log.pop(4), "Entry 5 is missing"),
        (lambda log: log.pop(0), "Entry 1 is missing"),
        (lambda log: log.insert(4, log.pop(5)), "Entry 5 is missing or out of place"),
        (lambda log: log.insert(4, dict(log[4])), "Entry 6 is missing or out of place"),
        (lambda log: _edit_and_rehash(log[4]), "Entry 6 does not"),
        (lambda log: log[4].update(format=3), "format 3"),
    ],
    ids=["edited", "extended", "removed", "beheaded", "swapped", "inserted", "rehashed", "format"],
)
def test_a_tampered_log_is_caught_at_its_first_fault(log, save, verify, tamper, finding):
    tamper(log)

    assert finding in verify(save(log), status=1)


def _edit_and_rehash(entry):
    entry["actor"] = "someone"
    entry["hash"] = hash_of(entry)


def test_hashes_that_fit_do_not_excuse_an_entry_out_of_place(log, save, verify):
    for length, change, finding in [
        (1, {"previous_hash": "1" * 64}, "Entry 1 does not start a chain"),
        (5, {"log": "authority:south"}, "Entry 5 belongs to another log"),
        (5, {"at": "2000-01-01T00:00:00.000000Z"}, "Entry 5 is out of order"),
    ]:
        last = log[length - 1] | change
        last["hash"] = hash_of(last)

        assert finding in verify(save([*log[: length - 1], last]), status=1)


def test_only_something_kept_shows_a_cut_off_end(lot, log, checkpoint, save, verify):
    cut = save([entry for entry in log if entry["sequence"] < lot.outcome["receipt"]["sequence"]])

    verify(cut, status=0)
    assert "cut off" in verify(cut, "--checkpoint", save(checkpoint), status=1)
    assert "cut off" in verify(cut, "--receipt", save(lot.outcome), status=1)
    assert "cut off" in verify(cut, "--receipt", save(lot.dossier()), status=1)


def test_only_something_kept_shows_a_fully_rehashed_log(lot, log, checkpoint, key, save, verify):
    log[1]["actor"] = "someone"
    forged = save(rehashed(log))
    printed = "{sequence}:{hash}".format(**lot.plan["receipt"])
    forged_checkpoint = save(signed_by_a_forger(checkpoint | {"head": log[-1]["hash"]}))

    verify(forged, status=0)
    assert "rewritten" in verify(forged, "--checkpoint", save(checkpoint), status=1)
    assert "rewritten" in verify(forged, "--receipt", printed, status=1)
    assert "not a trusted key" in verify(
        forged, "--checkpoint", forged_checkpoint, "--key", key, status=1
    )


def test_a_checkpoint_cannot_be_edited_or_used_for_another_log(
    log, checkpoint, auditor, save, verify
):
    shortened = save(checkpoint | {"length": 3, "head": log[2]["hash"]})
    catalogs = save(ok(auditor.get("audit/checkpoint/", log="catalog")))

    assert "changed after it was signed" in verify(shortened, status=1)
    assert "not for it" in verify(save(log), "--checkpoint", catalogs, status=1)


def test_old_checkpoints_verify_after_the_key_is_rotated(
    log, checkpoint, key, auditor, save, verify, capsys
):
    call_command("signing_key", "--rotate")
    both_keys = save(capsys.readouterr().out.encode())
    newer = ok(auditor.get("audit/checkpoint/"))

    assert newer["signature"]["key_id"] != checkpoint["signature"]["key_id"]
    for each in (checkpoint, newer):
        verify(save(log), "--checkpoint", save(each), "--key", both_keys, status=0)
    verify(save(newer), "--key", key, status=1)


def test_a_lost_key_is_not_quietly_replaced(auditor, key, settings, tmp_path):
    settings.SIGNING_KEY_FOLDER = tmp_path / "empty"
    auditor.client.raise_request_exception = False

    assert problem(auditor.get("audit/checkpoint/"), 503)["code"] == "signing_key_missing"


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_log_saved_by_windows_verifies(log, save, verify, encoding):
    text = "".join(json.dumps(entry, ensure_ascii=False) + "\r\n" for entry in log) + "\r\n"

    verify(save(text.encode(encoding)), status=0)


def test_a_field_given_twice_is_refused(log, save, verify):
    lines = [json.dumps(entry) for entry in log]
    lines[3] = '{"actor": "someone", ' + lines[3][1:]

    assert "Line 4" in verify(save("\n".join(lines).encode()), status=1)


def test_a_key_file_without_a_key_is_not_taken_for_no_key(checkpoint, save, verify):
    for empty in (b"", b'{"results": []}'):
        assert "no Ed25519 public key" in verify(save(checkpoint), "--key", save(empty), status=2)


def test_a_damaged_first_line_is_a_finding_like_any_other(log, checkpoint, save, verify):
    damaged = b"x" + "".join(json.dumps(entry) + "\n" for entry in log).encode()

    assert "Line 1" in verify(save(damaged), "--checkpoint", save(checkpoint), status=1)


def test_the_wrong_kind_of_file_is_a_mistake_and_no_finding(lot, auditor, save, verify):
    dossier, error = save(lot.dossier()), save({"type": "client_error"})

    for download in (lot.get("report/"), auditor.get("audit/export/", format="csv")):
        assert "Give a dossier" in verify(save(content(download)), status=2)
    for option in ("--key", "--receipt"):
        assert "NOT SOUND" not in verify(dossier, option, error, status=2)
    assert "unrecognized" in verify(dossier, "--ke", error, status=2)
