import json
from itertools import count

import pytest
from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PrivateKey

from plancatalog import cli
from plancatalog.evidence.signatures import signed
from tests.client import item_results, meters, ok


@pytest.fixture
def save(tmp_path):
    numbers = count()

    def save(content):
        """Bytes as they are, a list as JSON Lines, anything else as JSON."""
        if isinstance(content, list):
            content = "".join(json.dumps(entry) + "\n" for entry in content).encode()
        path = tmp_path / f"file-{next(numbers)}"
        path.write_bytes(content if isinstance(content, bytes) else json.dumps(content).encode())
        return str(path)

    return save


@pytest.fixture
def verify(monkeypatch, capsys):
    def verify(*arguments, status):
        monkeypatch.setattr("sys.argv", ["plancatalog", "verify", *arguments])
        capsys.readouterr()
        with pytest.raises(SystemExit) as end:
            cli.main()
        output = "".join(capsys.readouterr())
        assert end.value.code == status, output
        return output

    return verify


@pytest.fixture
def lot(inspector, colleague, approved):
    """Accepted after a replacement and a correction, with one failure in the plan (25, 1)."""
    approved("lenient", lq_percent=20, rows=[{"first": 60, "last": 100, "plan": "(25, 1)"}])
    lot = inspector.register(meters(100), reference="Łódź 1", owner="Stadtwerke Süd")
    lot.planned(20, spares=3).drawn(witness_seed="4 1 6")
    ok(lot.post("replacements/", identifier=lot.sample[0], reason="damaged", note="Frost."), 201)
    tested = [*lot.sample[1:], lot.spares[0]]
    ok(lot.report(failed=tested[:2]), 201)
    correction = ok(lot.post("corrections/", reason="Typo.", items=item_results(tested[:1])), 201)
    ok(lot.by(colleague).post(f"corrections/{correction['id']}/confirm/"))
    lot.outcome = ok(lot.report(passed=tested[2:], valid_until="2199-12-31"), 201)
    return lot


@pytest.fixture
def key(auditor, save):
    return save(ok(auditor.get("audit/keys/")))


def signed_by_a_forger(document):
    content = {name: part for name, part in document.items() if name != "signature"}
    return signed(content, Ed25519PrivateKey.generate())
