"""Who gets which language."""

import io

import pytest
from django.db import OperationalError, connection
from django.test import Client
from pypdf import PdfReader

from plancatalog.accounts.languages import set_report_language
from plancatalog.audit.models import Entry
from plancatalog.values.refusals import Forbidden, Invalid
from tests.admin.pages import Page, open_lot, visit
from tests.client import content, meters, ok, problem


def language_of(response):
    return response.text.partition('<html lang="')[2].partition('"')[0]


def pdf_text(response):
    pages = PdfReader(io.BytesIO(content(response))).pages
    return " ".join(" ".join(page.extract_text() for page in pages).split())


@pytest.mark.parametrize(
    ("header", "language"),
    [
        ("de", "de"),
        ("de-CH, en;q=0.8", "de"),
        ("fr, en;q=0.5, DE-at;q=0.7", "de"),
        ("en-GB, de;q=0.9", "en"),
        ("de;q=0", "en"),
        ("fr", "en"),
        ("*", "en"),
        ("not a language", "en"),
        ("", "en"),
    ],
)
def test_with_no_choice_a_page_follows_the_browser(db, header, language):
    response = Client(headers={"Accept-Language": header}).get("/admin/login/")
    assert language_of(response) == language
    assert ("Benutzername" in response.text) == (language == "de")
    assert "Accept-Language" in response["Vary"]


def test_the_login_page_can_be_switched(db):
    client = Client()
    assert 'name="language" value="de"' in client.get("/admin/login/").text
    switched = client.post("/admin/language/", {"language": "de", "next": "/admin/login/?next=/x"})
    assert switched.url == "/admin/login/?next=/x"
    assert language_of(client.get("/admin/login/")) == "de"


def test_a_users_choice_holds_in_every_browser(inspector):
    visit(inspector).client.post("/admin/language/", {"language": "de"})
    elsewhere = visit(inspector).client
    elsewhere.cookies["django_language"] = "en"
    response = elsewhere.get("/admin/lots/", headers={"Accept-Language": "en"})
    assert "Los anlegen" in Page(elsewhere, response).links


@pytest.mark.parametrize("address", ["https://elsewhere.invalid/", "//elsewhere.invalid", "/a\nb"])
def test_the_switch_leads_only_to_our_own_pages(db, address):
    assert Client().post("/admin/language/", {"language": "de", "next": address}).url == "/admin/"


def test_the_switch_takes_only_a_form_of_ours_with_a_language_on_offer(db):
    assert Client().post("/admin/language/", {"language": "xx"}).status_code == 400
    assert Client().get("/admin/language/", {"language": "de"}).status_code == 405
    strict = Client(enforce_csrf_checks=True)
    assert strict.post("/admin/language/", {"language": "de"}).status_code == 403


def test_a_database_that_is_away_is_reported_in_the_browsers_language(inspector):
    def away(*query):
        raise OperationalError

    client = visit(inspector).client
    client.raise_request_exception = False
    with connection.execute_wrapper(away):
        response = client.get("/admin/", headers={"Accept-Language": "de"})
    assert response.status_code == 503
    assert response.text.startswith("Die Datenbank ist nicht verfügbar.")


def test_rest_follows_the_header_alone(inspector, in_german):
    in_german(inspector).client.cookies["django_language"] = "de"
    german = inspector.get("plan/", lot_size=1, lq_percent=2)
    del inspector.client.defaults["HTTP_ACCEPT_LANGUAGE"]
    english = inspector.get("plan/", lot_size=1, lq_percent=2)
    assert "ganze Zahl von 2 bis 10.000.000" in problem(german, 400)["detail"]
    assert "whole number from 2 to 10,000,000" in problem(english, 400)["detail"]
    assert problem(german, 400) | {"detail": ""} == problem(english, 400) | {"detail": ""}
    for response in german, english, inspector.get("me/"):
        assert "Accept-Language" in response["Vary"]
        assert "Cookie" not in response["Vary"]


def test_a_refusal_does_not_keep_the_language_of_the_first_client(inspector):
    def refusal(language):
        response = inspector.post("lots/", {"Accept-Language": language}, reference="x" * 999)
        return problem(response, 400)["detail"]

    assert ["Zeichen" in refusal(code) for code in ("de", "en", "de")] == [True, False, True]


def test_the_engines_refusals_are_translated(inspector, in_german):
    answer = in_german(inspector).post("calculator/assess/", plan="(5)", lot_size=9, lq_percent=2)
    assert "„(Stichprobenumfang, Ac)“" in problem(answer, 400)["detail"]


def test_the_schema_is_the_same_in_every_language(db):
    german = Client().get("/api/schema/", headers={"Accept-Language": "de"})
    assert content(german) == content(Client().get("/api/schema/"))


def test_a_repeat_in_another_language_gets_the_first_answer(inspector, published_lq20):
    lot = inspector.register(meters(19)).planned(20).drawn()
    body = {"passed": lot.sample[:1], "valid_until": "2099-12-31"}
    first, repeat = (
        lot.report(headers={"Idempotency-Key": "k", "Accept-Language": language}, **body)
        for language in ("de", "en")
    )
    assert "valid_until wurde nicht erfasst" in first.text
    assert (repeat["Idempotent-Replayed"], repeat.json()) == ("true", first.json())


@pytest.fixture
def administrator(sign_up):
    return sign_up("administrator", is_superuser=True)


def test_an_authority_can_fix_the_language_of_its_reports(
    administrator, inspector, colleague, published_lq20, in_german
):
    lot = inspector.register(meters(19)).planned(20).drawn()
    german_reader = lot.by(in_german(colleague))
    assert "Sampling report" in pdf_text(lot.get("report/"))
    assert "Ergebnisbericht" in pdf_text(german_reader.get("report/"))

    visit(administrator, "authorities/").click("That of each reader").submit(language="de")
    entry = Entry.objects.get(action="authority.report_language_set")
    assert (entry.format, entry.log, entry.data) == (2, "authority:north", {"language": "de"})
    assert "Ergebnisbericht" in pdf_text(lot.get("report/"))
    assert "Ergebnisbericht" in pdf_text(open_lot(lot).click("Report (PDF)").response)

    visit(administrator, "authorities/").click("Deutsch").submit(language="en")
    assert "Sampling report" in pdf_text(german_reader.get("report/"))

    visit(administrator, "authorities/").click("English").submit(language="")
    assert "Ergebnisbericht" in pdf_text(german_reader.get("report/"))
    assert ok(lot.get())["state"] == "drawn"


def test_an_old_form_does_not_undo_a_later_choice_of_language(administrator):
    old = visit(administrator, "authorities/north/language/")
    visit(administrator, "authorities/north/language/").submit(language="de")
    assert "Nothing was saved" in old.submit(language="en").text


def test_only_its_administrator_fixes_an_authoritys_language(administrator, inspector, sign_up):
    north = inspector.user.authority
    for other in inspector, sign_up("stranger", authority="south", is_superuser=True):
        with pytest.raises(Forbidden):
            set_report_language(authority=north, language="de", by=other.user)
    with pytest.raises(Invalid):
        set_report_language(authority=north, language="xx", by=administrator.user)
