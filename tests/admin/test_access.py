"""What holds for every page: who may open it, and what it may load."""

import re

import pytest
from django.contrib import admin
from django.db import connection
from django.test import Client
from django.test.utils import CaptureQueriesContext

from plancatalog.audit import signing
from plancatalog.audit.models import Entry
from tests.admin.pages import visit
from tests.campaigns.records import campaign_named
from tests.client import meters, ok
from tests.conftest import table_rows

EVERYONE = {"author", "approver", "inspector", "auditor", "administrator"}
READERS = {"inspector", "auditor"}
# The first pattern that matches a route's name decides.
ADMITTED = {
    "table_(compute|upload|from_plan)": {"author"},
    "table_(approve|reject|withdraw)|tables_approve": {"approver"},
    "statistics(_export)?": READERS,
    "calculator": EVERYONE,
    "lots?|lots_export|lot_(pick_list|report|dossier)": READERS,
    "campaigns?|campaign_(pick_list|documents)": READERS,
    "campaign_.*": {"inspector"},
    "schemes?": EVERYONE,
    "scheme_.*": {"inspector"},
    "lot_.*": {"inspector"},
    "authority_add": set(),
    "user.*|authorit.*": {"administrator"},
    "token_revoke": {"inspector", "administrator"},
    "index|table.*|audit.*|tokens|password_change": EVERYONE,
    "login_code|sign_in|second_factor_.*": EVERYONE,
}


@pytest.fixture
def lot(inspector, published_lq20):
    names = dict.fromkeys(("reference", "owner", "instrument", "model"), "<script>Secret")
    return inspector.register(meters(19), **names).planned(20, spares=2).drawn()


@pytest.fixture
def addresses(lot, published_lq20):
    """One for each of the site's routes, by name."""
    ids = {
        "tables": published_lq20["id"],
        "lots": lot.id,
        "schemes": ok(lot.api.post("schemes/", name="Secret", table="published-lq20"), 201)["id"],
        "campaigns": campaign_named("Secret", lot.api.user, lot.id, table="published-lq20"),
        "users": lot.api.user.pk,
        "tokens": lot.api.token.pk,
    }
    found = {}
    for route in admin.site.get_urls():
        pattern = str(route.pattern).replace("<uuid:", "<").replace("<slug:", "<")
        values = {"id": ids.get(pattern.split("/")[0]), "code": "north", "name": "risk"}
        template = pattern.replace("<", "{").replace(">", "}")
        found[route.name] = "/admin/" + template.format(file_format="csv", **values)
    unguarded = ("login", "login_provider", "login_callback", "logout", "language")
    return {name: address for name, address in found.items() if name not in unguarded}


@pytest.fixture
def staff(author, approver, inspector, auditor, sign_up):
    users = author, approver, inspector, auditor, sign_up("administrator", is_superuser=True)
    return {api.user.username: api for api in users}


def test_every_page_needs_a_sign_in(addresses):
    for address in addresses.values():
        assert Client().get(address).url.startswith("/admin/login/"), address


@pytest.mark.parametrize("role", sorted(EVERYONE))
def test_each_page_admits_exactly_its_roles_and_loads_only_from_here(addresses, staff, role):
    home = visit(staff[role])
    for name, address in addresses.items():
        admitted = next(who for names, who in ADMITTED.items() if re.fullmatch(names, name))
        page = home.get(address)
        refusal = 404 if name == "token_revoke" else 403  # Another's token is not known to exist.
        assert page.status == (200 if role in admitted else refusal), address
        for tag, values in page.tags:
            assert "style" not in (tag, *values), address
            assert tag != "script" or values["src"].startswith("/static/"), address
            assert "//" not in values.get("src", "") + values.get("href", ""), address


def test_another_authority_learns_nothing(addresses, sign_up, lot):
    stranger = sign_up("stranger", "inspector", authority="south", is_superuser=True)
    signing.current_key()  # The first checkpoint would introduce it, in an entry of its own.
    home, length = visit(stranger, "tokens/"), Entry.objects.count()
    private = (addresses["scheme"], lot.id, str(lot.api.user.pk), str(lot.api.token.pk), "north")
    private += (addresses["campaign"],)
    for address in addresses.values():
        page = home.get(address)
        if any(part in address for part in private):
            assert page.status == 404, address
            assert home.submit(address, reason="Mine.").status in (404, 405), address
        assert not re.search(rb"Secret|North", page.response.getvalue()), address
    for query in (f"lots/?q={lot.sample[0]}", "audit/?actor=inspector", "users/?q=inspector"):
        assert not re.search("Secret|North", visit(stranger, query).text), query
    assert "not one of the available" in visit(stranger, "audit/?log=authority:north").text
    for download in ("export.jsonl", "checkpoint.json"):
        assert visit(stranger, f"audit/{download}?log=authority:north").status == 404
    form = visit(stranger, "users/add/")
    assert "valid choice" in form.submit(username="x", authority=lot.api.user.authority_id).text
    assert Entry.objects.count() == length


def test_an_authoritys_log_is_closed_to_its_own_authors(author, lot):
    assert "Secret" not in visit(author, "audit/").text
    assert visit(author, "audit/export.csv?log=authority:north").status == 404


def test_no_stock_route_or_lookup_is_left(staff, lot):
    home, user = visit(staff["administrator"]), lot.api.user
    for address in (
        f"accounts/user/{user.pk}/change/",
        f"users/{user.pk}/delete/",
        f"users/{user.pk}/history/",
        "auth/group/",
        "axes/accessattempt/",
        "autocomplete/",
        "password_change/",
    ):
        assert home.get(f"/admin/{address}").status == 404
    for query in ("users/?password__startswith=md5", "tables/?state__exact=%00"):
        assert home.get(f"/admin/{query}").status == 400


def test_more_records_take_no_more_queries(sign_up, lot, inspector, approved):
    everything = sign_up("all", "author", "approver", "inspector", is_superuser=True)
    home = visit(everything)

    def counts():
        for address in ("", "tables/", "lots/", "audit/", "users/", "authorities/", "tokens/"):
            with CaptureQueriesContext(connection) as queries:
                assert home.get(f"/admin/{address}").status == 200
            yield address, len(queries)

    before = dict(counts())
    for name in "abc":
        approved(name, lq_percent=20, rows=table_rows("published-lq20")[:1])
        inspector.register(lot_size=17).planned(20)
        ok(inspector.register(lot_size=17).post("cancel/", reason="Twice."))
        sign_up(name)
    assert dict(counts()) == before
