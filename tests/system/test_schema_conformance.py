"""Generated requests, valid and invalid, against the running service."""

import subprocess
import sys

import pytest

from tests.client import item_results, meters, ok
from tests.harness.demo import home_with_demo
from tests.harness.deployment import Deployment

pytestmark = pytest.mark.services

CHECKS = ",".join(
    ["not_a_server_error"]
    + [f"{part}_conformance" for part in ("status_code", "content_type", "response_schema")]
)
ROLES = ("author", "approver", "inspector")


def test_no_request_gets_a_500_or_an_answer_that_departs_from_the_schema(
    tmp_path, tmp_path_factory
):
    with Deployment(home_with_demo(tmp_path_factory)) as service:
        service.start_web("demo")
        service.run("add_user", "fuzz", "--authority=demo", *(f"--role={role}" for role in ROLES))
        token = service.run("issue_token", "fuzz").stdout.strip()
        (tmp_path / "schemathesis.toml").write_text(_real_ids(service.client("inspector")))

        result = subprocess.run(
            [
                *(sys.executable, "-m", "schemathesis.cli", "run", f"{service.url}/api/schema/"),
                *("--header", f"Authorization: Bearer {token}", "--checks", CHECKS),
                *("--phases=examples,fuzzing", "--max-examples=15", "--seed=1", "--mode=all"),
                *("--generation-database=none", "--suppress-health-check=all", "--no-color"),
            ],
            cwd=tmp_path,
            capture_output=True,
            text=True,
        )

        assert result.returncode == 0, result.stdout + result.stderr
        service.run("check_records")


def _real_ids(inspector):
    """With made-up ids, nearly every answer would be a 404."""
    lots = {}
    for stage in ("new", "listed", "planned", "drawn", "decided"):
        lot = ok(inspector.post("lots/", json={"reference": stage, "model": stage}), 201)
        lots[stage], route = lot["id"], f"lots/{lot['id']}/"
        if stage != "new":
            ok(inspector.put(route + "items/", json={"identifiers": meters(200)}))
        if stage not in ("new", "listed"):
            ok(inspector.post(route + "plan/", json={"lq_percent": 8, "spares": 2}), 201)
        if stage in ("drawn", "decided"):
            sample = ok(inspector.post(route + "draw/"), 201)["sample"]
        if stage == "decided":
            ok(inspector.post(route + "results/", json={"items": item_results(sample)}), 201)
    wanted = {"reason": "Later.", "valid_until": "2199-12-31"}
    correction = ok(inspector.post(route + "corrections/", json=wanted), 201)["id"]
    last = {
        tag: ok(inspector.get(f"{tag}/"))["results"][-1]["id"]
        for tag in ("tables", "schemes", "campaigns")
    }

    stages = {
        "set_items|cancel_lot": "new",
        "apply_plan": "listed",
        "draw_sample|close_lot": "planned",
        "replace_item|record_results": "drawn",
    }
    rules = [(f"include-operation-id-regex = '{names}'", lots[s]) for names, s in stages.items()]
    for tag, pk in (last | {"lots": lots["decided"]}).items():
        rules.append((f"include-tag = '{tag}'", pk))
    return "\n".join(
        f"[[operations]]\n{rule}\nparameters = {{ id = '{pk}', correction_id = '{correction}' }}"
        for rule, pk in rules
    )
