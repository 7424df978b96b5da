"""Two authorities that use the same names do not touch each other's records."""

import pytest

from plancatalog.accounts.languages import report_language, set_report_language
from plancatalog.accounts.letterhead import letterhead_of, set_letterhead
from plancatalog.audit.log import COMMAND_LINE
from plancatalog.campaigns.intake import lots_by_reference
from plancatalog.schemes.access import schemes_in_force
from plancatalog.values.refusals import Invalid
from tests.campaigns.made_up import RULES, SCHEME, export, measured
from tests.campaigns.test_rest import YEAR
from tests.client import ok


@pytest.fixture
def foreign_scheme(scheme, outsider, sign_up):
    """The other authority's, of the same name and approved later."""
    proposed = ok(outsider.post("schemes/", name=SCHEME, table=SCHEME, **RULES), 201)
    second = sign_up("second-outsider", "inspector", authority="south")
    return ok(second.post(f"schemes/{proposed['id']}/approve/", reason="Compared."))


def test_a_scheme_supersedes_none_of_another_authority(foreign_scheme, inspector, outsider):
    [own] = inspector.all("schemes/")

    assert own["state"] == "approved"
    for api, scheme in (inspector, own), (outsider, foreign_scheme):
        assert [str(each.pk) for each in schemes_in_force(api.user.authority)] == [scheme["id"]]


def test_a_campaign_sees_no_lot_of_another_authority(campaign, foreign_scheme, outsider):
    campaign.drawn().report(measured(campaign.pick_list()))
    preview = {"name": "Water", "scheme": SCHEME, "dry_run": True}

    listed = ok(outsider.upload("POST", "campaigns/", export([12]), **preview))["lots"]
    expiring = ok(outsider.post("campaigns/", expiring_in=YEAR + 5, **preview))["lots"]

    assert [(lot["reference"], lot["errors"]) for lot in listed] == [("L-1", [])]
    assert expiring == []
    with pytest.raises(Invalid, match="not found: L-1"):
        lots_by_reference(["L-1"], outsider.user)


def test_a_letterhead_and_a_language_are_one_authoritys(inspector, outsider):
    north, south = inspector.user.authority, outsider.user.authority

    set_letterhead(authority=north, address="1 High Street", by=COMMAND_LINE)
    set_report_language(authority=north, language="de", by=COMMAND_LINE)

    assert (letterhead_of(north).address, report_language(north)) == ("1 High Street", "de")
    assert (letterhead_of(south).address, report_language(south)) == ("", "")
