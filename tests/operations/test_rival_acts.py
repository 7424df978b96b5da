"""Two legal acts meet in two web processes. Each is made to go first in turn."""

from concurrent.futures import ThreadPoolExecutor
from functools import partial

import pytest

from tests.campaigns.made_up import SCHEME, export, put_scheme_into
from tests.client import ok, problem
from tests.harness.processes import wait_for
from tests.operations.steps import LOOKUP, finished, propose, register, start_web, table

pytestmark = pytest.mark.services


@pytest.fixture
def servers(on_postgresql, database, deploy):
    other = deploy(on_postgresql.home, DATABASE_URL=database.url)
    start_web(on_postgresql)
    start_web(other)
    return on_postgresql, other


def at_once(database, *acts, halting="audit_entry"):
    """No act can finish before all have begun."""
    with ThreadPoolExecutor() as pool, database.halting_writes_to(halting):
        answers = []
        for act in acts:
            answers.append(pool.submit(act))
            database.wait_for_halted(len(answers))
    return [answer.result() for answer in answers]


def deciding(server, table_id, decision):
    route = f"tables/{table_id}/{decision}/"
    return lambda: server.client("approver").post(route, json={"reason": "Reviewed."})


def planning(server, reference):
    inspector = server.client("inspector")
    lot = ok(register(inspector, reference, lot_size=160), 201)
    return lambda: inspector.post(f"lots/{lot['id']}/plan/", json={"lq_percent": 2})


def table_in_force(server):
    return ok(server.client("inspector").get(LOOKUP))["table"]["id"]


def test_of_two_versions_approved_at_once_exactly_one_is_in_force(servers, database):
    one, other = servers
    first = table_in_force(one)
    second, third = (finished(one, propose(one, "water"))["id"] for _ in range(2))

    answers = at_once(database, deciding(one, second, "approve"), deciding(other, third, "approve"))

    assert [answer.status_code for answer in answers] == [200, 200]
    states = [table(one, table_id)["state"] for table_id in (first, second, third)]
    assert states == ["superseded", "superseded", "approved"]
    assert table_in_force(one) == table_in_force(other) == third


def test_a_withdrawal_comes_wholly_before_or_after_a_plan_and_reaches_all(servers, database):
    one, other = servers
    first = table_in_force(other)

    plan, withdrawal = at_once(database, planning(other, "early"), deciding(one, first, "withdraw"))

    assert ok(plan, 201)["table"]["id"] == ok(withdrawal)["id"]
    for server in servers:
        assert problem(server.client("inspector").get(LOOKUP), 404)["code"] == "no_table"

    second = finished(one, propose(one, "water"))["id"]
    ok(deciding(one, second, "approve")())
    assert table_in_force(other) == second

    withdrawal, plan = at_once(database, deciding(one, second, "withdraw"), planning(other, "late"))

    assert ok(withdrawal)["state"] == "withdrawn"
    assert problem(plan, 404)["code"] == "no_table"


def test_an_acceptance_waits_for_a_withdrawal_under_way_and_is_refused(servers, database):
    one, other = servers
    inspector = other.client("inspector")
    ok(planning(other, "tested")(), 201)
    [lot] = ok(inspector.get("lots/"))["results"]
    counts = {"tested": 109, "nonconforming": 0}

    withdrawal, acceptance = at_once(
        database,
        deciding(one, table_in_force(one), "withdraw"),
        lambda: inspector.post(f"lots/{lot['id']}/results/", json=counts),
        halting="tables_plantable",  # Results do not write there: only the lock halts them.
    )

    assert ok(withdrawal)["state"] == "withdrawn"
    assert problem(acceptance, 409)["code"] == "table_withdrawn"


def test_two_proposals_of_one_name_at_once_become_successive_versions(servers, database):
    one, other = servers

    proposed = at_once(database, lambda: propose(one, "water"), lambda: propose(other, "water"))

    assert [finished(one, table_id)["version"] for table_id in proposed] == [2, 3]


def test_the_same_export_added_twice_at_once_gives_each_lot_once(servers, database):
    one, _ = servers
    put_scheme_into(one)
    client, form = one.client("inspector"), {"name": "Water", "scheme": SCHEME}
    started = ok(client.post("campaigns/", form, files={"file": export([12])}), 202)
    route, more = f"campaigns/{started['id']}/", {"file": export([12, 12], first=2)}
    wait_for(lambda: not ok(client.get(route))["working"], "the first lot to join")

    adding = [
        partial(each.client("inspector").post, f"{route}lots/", files=more) for each in servers
    ]
    answers = at_once(database, *adding, halting="campaigns_job")

    assert [answer.status_code for answer in answers] == [202, 202]
    wait_for(lambda: not ok(client.get(route))["working"], "the other lots to join")
    lots = ok(client.get(route))["lots"]
    assert [(lot["state"], lot["errors"]) for lot in lots] == [("registered", [])] * 3
