import re
from pathlib import Path

import yaml
from django.core.management import call_command

ROOT = Path(__file__).parents[2]
KEPT = ROOT / "docs" / "openapi.yaml"


def test_the_kept_schema_is_current_valid_and_without_warnings(tmp_path):
    call_command("spectacular", "--validate", "--fail-on-warn", "--file", tmp_path / "now.yaml")

    assert (tmp_path / "now.yaml").read_text() == KEPT.read_text()


def test_every_request_with_fields_has_an_example():
    bodies = {
        operation["operationId"]: operation["requestBody"]["content"]["application/json"]
        for methods in yaml.safe_load(KEPT.read_text())["paths"].values()
        for operation in methods.values()
        if "application/json" in operation.get("requestBody", {}).get("content", ())
    }

    assert len(bodies) > 15
    assert [name for name, body in bodies.items() if "examples" not in body] == []


def test_the_manual_lists_every_code_that_a_table_or_a_lot_can_be_refused_with():
    sources = [*ROOT.glob("plancatalog/tables/*.py"), *ROOT.glob("plancatalog/lots/*.py")]
    raised = r'(?:Refused|Forbidden|NotFound)\(\s*"(\w+)"'
    codes = {code for source in sources for code in re.findall(raised, source.read_text())}

    assert "own_table" in codes
    assert codes <= set(re.findall(r"`(\w+)`", (ROOT / "docs" / "api.md").read_text()))
