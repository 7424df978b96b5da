"""A whole office is run in a pseudo-language. All that its people type is digits.

So any English word that it is shown was never marked, and any of its letters in a record or in an
export for programs has leaked there.
"""

import io
import json
import re
from collections import deque
from contextlib import suppress
from html.parser import HTMLParser
from itertools import product
from urllib.parse import parse_qs, urljoin, urlsplit
from uuid import uuid4

import pytest
from django.apps import apps
from django.contrib import admin
from django.db import transaction
from django.test import Client
from django.urls import Resolver404, resolve
from matplotlib.text import Text
from pypdf import PdfReader

from api.urls import v1
from plancatalog.accounts.languages import choose_language, set_report_language
from plancatalog.accounts.people import add_authority
from plancatalog.audit.events import EVENT_TYPES
from plancatalog.audit.log import COMMAND_LINE
from plancatalog.idempotency.models import AnsweredRequest
from tests.admin.pages import Page, open_lot, visit
from tests.admin.test_second_factor import App
from tests.client import content, item_results, meters, ok
from tests.conftest import PASSWORD
from tests.evidence.conftest import save, verify  # noqa: F401
from tests.language import pseudo

# What is the same in every language: ids, hashes, codes, names of formats and of time zones,
# and the headers that are quoted from this test's files.
_NO_LANGUAGE = re.compile(
    r"""[0-9a-f]{8}-[0-9a-f-]{27} | [0-9a-f]{8,} | [A-Z][\w-]+(?:/[\w+-]+)+
    | \b(?:CSV|XLSX|JSONL|JSON\ Lines|PDF|LaTeX|UTC|UTF-8|utf-8|csv|xlsx)\b
    | \b(?:plancatalog|English|catalog|authority:1|austria-water-single)\b
    | "(?:Los|Zählernummer|von|bis)"
    """,
    re.VERBOSE,
)
_ENGLISH = re.compile(r"[A-Za-z]{2,}|\d[.,]\d+|\d{4}-\d\d-\d\d")
_SHOWN_ATTRIBUTES = ("alt", "aria-label", "placeholder", "title")
_DEPEND_ON_THE_USER = ("index", "lot", "table", "tables", "scheme", "calculator")
_NOT_PAGES = {"logout", "login_provider", "login_callback"}
_POINTS = [{"name": "1", "limit_percent": "2.5"}, {"name": "2", "limit_percent": "2"}]


class Words(HTMLParser):
    """All that a page shows or says, but for code and what a user typed."""

    def __init__(self, html):
        super().__init__()
        self.lines, self._skipping = [], None
        self.feed(html)

    def handle_starttag(self, tag, attributes):
        values = dict(attributes)
        if tag in ("code", "script", "textarea") or values.get("translate") == "no":
            self._skipping = self._skipping or tag
        self.lines += [values[name] for name in _SHOWN_ATTRIBUTES if values.get(name)]
        if values.get("type") == "submit" and tag == "input":
            self.lines.append(values["value"])

    def handle_endtag(self, tag):
        if tag == self._skipping:
            self._skipping = None

    def handle_data(self, data):
        if not self._skipping:
            self.lines.append(data)


def lines_of(response):
    kind, body = response["Content-Type"], response.getvalue()
    if "html" in kind:
        return Words(body.decode()).lines
    if "pdf" in kind:
        pages = PdfReader(io.BytesIO(body)).pages
        return [line for page in pages for line in page.extract_text().splitlines()]
    if "tex" in kind.split("-"):
        text = body.decode().partition(r"\raggedright")[2]
        return re.sub(r"\\(?:begin|end|setlength)\S*|\\[a-z]+", " ", text).splitlines()
    return []


def english_in(lines):
    actions = "|".join(map(re.escape, sorted(EVENT_TYPES, reverse=True)))
    plain = (_NO_LANGUAGE.sub(" ", re.sub(actions, " ", line)) for line in lines)
    return {" ".join(line.split()) for line in plain if _ENGLISH.search(line)}


def test_unmarked_words_numbers_and_dates_stand_out():
    page = '<p title="Hint">øø 1’679</p><p>1,679</p><p>2031-12-31</p><p>Save</p><code>verify</code>'
    assert english_in(Words(page).lines) == {"Hint", "1,679", "2031-12-31", "Save"}


class Office:
    def __init__(self, sign_up):
        def member(name, *roles, authority="1", **options):
            api = sign_up(name, *roles, authority=authority, full_name=name * 2, **options)
            choose_language(user=api.user, language=pseudo.CODE)
            api.client.defaults["HTTP_ACCEPT_LANGUAGE"] = pseudo.CODE
            return api

        add_authority(code="1", name="1", by=COMMAND_LINE)
        self.author, self.approver = member("11", "author"), member("12", "approver")
        self.inspector, self.colleague = member("13", "inspector"), member("14", "inspector")
        self.administrator = member("15", authority=None, is_superuser=True)
        self.lots = []
        self._add_tables()
        self._add_schemes()
        self._add_lots()
        self._add_campaign()

    def _table(self, name, decision=None, **body):
        table = self.author.propose(name, "12.5", **body)
        if decision:
            extra = {"accept_violations": True} if "prescribed_by" in body else {}
            ok(self.approver.post(f"tables/{table['id']}/{decision}/", reason="0", **extra))
        return table

    def _add_tables(self):
        self._table("21", "approve", first=20, last=1200, max_rows=2)
        self.reviewed = self._table("21", first=20, last=1100, max_rows=2, quality_percent="1.5")
        law = [{"first": 12, "last": 1200, "plan": "(4, 0/2) (8, 1/2)"}]
        self._table("22", "approve", rows=law, prescribed_by="0")
        self._table("23", rows=[{"first": 2, "last": 50, "plan": "(3, 0)"}])
        self._table("24", first=2, last=3)  # It fails.

    def _add_schemes(self):
        rules = {
            "name": "31",
            "table": "22",
            "spares": 2,
            "test_points": _POINTS,
            "extensions": [{"years": 5}, {"years": 3, "limit_factor": "1.5"}],
        }
        scheme = ok(self.inspector.post("schemes/", **rules), 201)
        ok(self.colleague.post(f"schemes/{scheme['id']}/approve/", reason="0"))
        ok(self.inspector.post("schemes/", **rules, max_replacements_percent="6.5"), 201)

    def _lot(self, size=40):
        number = len(self.lots) + 1
        described = {"reference": f"4{number}", "owner": "5", "manufacturer": "6", "model": "7"}
        self.lots.append(self.inspector.register(meters(size, 10_000 * number), **described))
        return self.lots[-1]

    def _add_lots(self):
        self.empty, self.listed = self._lot(0), self._lot(1100)
        self.drawn = self._lot().planned("12.5", spares=2).drawn(witness_seed="8")
        swap = {"identifier": self.drawn.sample[0], "reason": "damaged", "note": "0"}
        ok(self.drawn.post("replacements/", **swap), 201)
        self._lot().planned("12.5")
        ok(self._lot().post("cancel/", reason="0"))
        ok(self._lot().planned("12.5").drawn().post("close/", reason="0"))
        accepted = self._lot(1100).planned("12.5").drawn()
        ok(accepted.report(accepted.sample, valid_until="2099-12-31"), 201)
        rejected = self._lot().planned("12.5").drawn()
        ok(rejected.report(failed=rejected.sample[:1]), 201)
        ok(rejected.post("corrections/", reason="0", items=item_results(rejected.sample[:1])), 201)
        self.measured = self._lot()
        ok(self.measured.post("plan/", scheme="31"), 201)
        for errors in ["-3.5", "0.5", "0.5", "0.5"], ["1.125"] * 4:
            sample = self.measured.drawn().sample
            items = [
                {"identifier": item, "errors_percent": {"1": error, "2": ["0.1", "0.2"]}}
                for item, error in zip(sample, errors, strict=True)
            ]
            ok(self.measured.post("results/", items=items), 201)

    def _add_campaign(self):
        sizes = {"91": 20, "92": 20, "93": 5}  # The last is too small for the scheme.
        rows = (f"{lot};{m}" for lot, n in sizes.items() for m in meters(n, int(lot) * 10_000))
        self.export = "\n".join(["Los;Zählernummer", *rows]).encode()
        started = self.inspector.upload("POST", "campaigns/", self.export, name="9", scheme="31")
        self.campaign = f"campaigns/{ok(started, 202)['id']}/"
        for step in "plan", "draw":
            ok(self.inspector.post(f"{self.campaign}{step}/"), 202)


@pytest.fixture
def office(sign_up, tmp_path, monkeypatch):
    with pseudo.offered(tmp_path, monkeypatch):
        yield Office(sign_up)


@pytest.fixture
def chart_texts(monkeypatch):
    """Collects what each chart would draw, which is quicker than drawing it."""
    texts = []

    def png(figure):
        for axes in figure.axes:
            texts.extend(label.get_text() for label in axes.get_xticklabels())
            texts.extend(label.get_text() for label in axes.get_yticklabels())
        texts.extend(text.get_text() for text in figure.findobj(Text))
        return b""

    monkeypatch.setattr("plancatalog.documents.charts.png", png)
    return texts


class Walk:
    """Follows each user's links, and sends each form with nothing valid in it."""

    def __init__(self):
        self.english, self.routes, self._seen = {}, set(), set()

    def look_at(self, page):
        with suppress(Resolver404):
            self.routes.add(resolve(page.path).url_name)
        for line in english_in(lines_of(page.response)):
            self.english.setdefault(line, page.path)
        return page

    def from_home(self, api, *further):
        self._seen = {key for key in self._seen if key[0] not in _DEPEND_ON_THE_USER}
        home = visit(api)
        waiting = deque(f"/admin/{address}" for address in ("", *further))
        while waiting:
            address = waiting.popleft()
            if (key := _kind_of(address)) and key not in self._seen:
                page = self.look_at(home.get(address))
                assert page.status == 200, address
                self._seen.add(key)
                targets = (values.get("href") or values.get("src") for _, values in page.tags)
                waiting += (urljoin(page.path, target) for target in targets if target)
                self._spoil_form(page)

    def _spoil_form(self, page):
        if page.action and (key := ("form", resolve(page.action).url_name)) not in self._seen:
            self._seen.add(key)
            texts = (values["name"] for _, values in page.tags if values.get("type") == "text")
            with transaction.atomic():  # A form with no field would otherwise take its step.
                self.look_at(page.submit(**dict.fromkeys(texts, "-" * 300)))
                transaction.set_rollback(True)


def _kind_of(address):
    parts = urlsplit(address)
    if not parts.path.startswith("/admin/"):
        return None
    route = resolve(parts.path)
    is_of_each = route.url_name in ("lot", "lot_report", "table", "scheme")
    kind = {key: value for key, value in route.kwargs.items() if is_of_each or key != "id"}
    return route.url_name, str(kind), *sorted(parse_qs(parts.query))


@pytest.mark.slow
def test_no_page_document_chart_or_refusal_has_unmarked_text(office, chart_texts, settings):
    walk = Walk()
    stranger = Client(headers={"Accept-Language": pseudo.CODE})
    for response in (
        stranger.get("/admin/login/"),
        stranger.post("/admin/login/", {"username": "0", "password": "0"}),
        stranger.post("/admin/language/"),
        stranger.get("/admin/0/0/"),
    ):
        walk.look_at(Page(stranger, response))
    question = "?lq_percent=12.5&risk_limit_percent=10&prior_a=1&prior_b=1&spares=0&lot_size="
    walk.from_home(
        office.inspector,
        f"{question}1100",
        "lots/?q=00070001",
        *(f"{office.campaign}{step}/" for step in ("plan", "draw")),
    )
    walk.from_home(office.colleague)
    walk.from_home(office.approver, f"tables/{office.reviewed['id']}/?quality_percent=1.5")
    walk.from_home(office.author, f"calculator/{question}60")
    walk.from_home(office.administrator)
    settings.OIDC_ISSUER = "0"
    for page in *_previews_and_refusals(office), *_pages_of_signing_in(office):
        walk.look_at(page)
    walk.english |= dict.fromkeys(english_in(chart_texts), "a chart")
    walk.english |= dict.fromkeys(_english_refusals_over_rest(office), "REST")

    assert chart_texts
    assert not walk.english, "\n".join(f"{where}: {text}" for text, where in walk.english.items())
    assert {route.name for route in admin.site.get_urls()} - walk.routes == _NOT_PAGES


def _previews_and_refusals(office):
    numbers = "\n".join(meters(12, 500_000))
    for file in f"{numbers}\n\n0-5", f"{numbers}\n{numbers}":
        yield open_lot(office.empty).submit(file=file.encode())
    yield open_lot(office.listed, "plan/").submit(lq_percent="12.5")
    yield open_lot(office.listed, "scheme/").submit()
    yield open_lot(office.drawn).submit(file=f"{office.drawn.sample[1]};ok".encode())
    yield visit(office.inspector, "campaigns/start/").submit(name="8", file=office.export)
    yield visit(office.author, "tables/upload/").submit(
        name="25", lq_percent="2", file=b"von;bis;n;c\n2000;3000;150;0"
    )
    yield visit(office.inspector, "tokens/").submit(label="0")
    yield visit(office.inspector, "users/")
    yield visit(office.inspector, f"lots/{uuid4()}/")
    yield open_lot(office.empty, "draw/")


def _pages_of_signing_in(office):
    app, form = App(), visit(office.approver, "sign-in/second-factor/")
    app.key = "".join(re.search(r"([A-Z2-7]{4} ){7}[A-Z2-7]{4}", form.text)[0].split())
    yield (codes := form.submit(old_password=PASSWORD, code=app.code()))
    for address in "", "second-factor/codes/", "second-factor/remove/":
        yield codes.get(f"/admin/sign-in/{address}")
    yield (code_page := visit(office.approver))
    yield code_page.submit(code="0")
    user = f"users/{office.approver.user.pk}/"
    yield (form := visit(office.administrator, f"{user}bind/"))
    yield form.submit(subject="0")
    for address in "unbind/", "second-factor/remove/":
        yield visit(office.administrator, user + address)


def _english_refusals_over_rest(office):
    """A `detail` may name fields, which are English, but holds no two words in a row."""
    unknown = {"id": uuid4(), "correction_id": uuid4()}
    for route, api in product(v1[:-1], (office.inspector, office.author, office.approver)):
        address = re.sub(r"<\w+:(\w+)>", r"{\1}", str(route.pattern))
        ids = unknown | {"id": office.measured.id} if address.startswith("lots/") else unknown
        for method in "GET", "POST", "PUT":
            response = api.send(method, address.format(**ids), "{}")
            if response.status_code >= 400:
                details = (error["detail"] for error in response.json()["errors"])
                yield from (each for each in details if re.search("[a-z] [a-z]", each))


def _with_sentences_of(english, translated):
    if isinstance(translated, dict):
        return {key: _with_sentences_of(english[key], part) for key, part in translated.items()}
    if isinstance(translated, list):
        return list(map(_with_sentences_of, english, translated))
    is_sentence = isinstance(english, str) and " " in english and pseudo.LETTER in translated
    return english if is_sentence else translated


def test_no_record_and_no_export_for_programs_changes_with_language(office, verify, save):  # noqa: F811
    authority = office.inspector.user.authority
    set_report_language(authority=authority, language=pseudo.CODE, by=office.administrator.user)
    for model in set(apps.get_models()) - {AnsweredRequest}:
        assert pseudo.LETTER not in str(list(model.objects.values_list())).lower(), model

    def exports(api):
        lot = office.measured.by(api)
        yield lot.get("pick-list/", format="csv")
        yield api.get(f"{office.campaign}pick-list/", format="csv")
        yield api.get(f"tables/{office.reviewed['id']}/export/", format="csv")
        for route, file_format in product(("lots", "audit", "statistics"), ("csv", "jsonl")):
            yield api.get(f"{route}/export/", format=file_format)

    def without_the_time(response):
        return re.sub(rb"Issued,.*", b"", content(response)), response.get("Content-Disposition")

    translated = list(map(without_the_time, exports(office.inspector)))
    lot, dossier = office.measured.show(), office.measured.dossier()
    keys = ok(office.inspector.get("audit/keys/"))
    log = content(visit(office.inspector, "audit/export.jsonl").response)
    del office.inspector.client.defaults["HTTP_ACCEPT_LANGUAGE"]
    assert translated == list(map(without_the_time, exports(office.inspector)))
    assert _with_sentences_of(office.measured.show(), lot) == office.measured.show() != lot
    assert log == content(office.inspector.get("audit/export/", format="jsonl"))
    assert pseudo.LETTER not in json.dumps(dossier, ensure_ascii=False)
    assert verify(save(dossier), "--key", save(keys), status=0).startswith("SOUND")
