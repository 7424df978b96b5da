"""WCAG 2.1 AA, as far as a program can tell, on a tour of every page of the demo."""

import re

import pyotp
import pytest
from django.contrib import admin
from django.urls import reverse

from tests.browser.accessibility import DESK, PHONE, findings_on, route_of
from tests.browser.conftest import PATIENCE_MS
from tests.client import meters, ok
from tests.conftest import PASSWORD
from tests.harness.demo import home_with_demo
from tests.harness.deployment import Deployment
from tests.harness.provider import Provider

pytestmark = pytest.mark.browser

ONLY_REDIRECTS = {"language", "login_provider", "login_callback"}


def routes_of_pages():
    """A download's address ends in a file's name."""
    routes = (route for route in admin.site.get_urls() if "." not in str(route.pattern))
    return {route.name for route in routes} - ONLY_REDIRECTS


@pytest.fixture(scope="module")
def service(tmp_path_factory):
    """A demo with an identity provider. It is not shared, because the tour changes much in it."""
    with (
        Provider(tmp_path_factory.mktemp("provider")) as provider,
        Deployment(home_with_demo(tmp_path_factory)) as demo,
    ):
        for name, value in provider.register(demo.url).items():
            demo.environment[f"PLANCATALOG_{name}"] = value
        demo.environment["PLANCATALOG_LOCKOUT_FAILURES"] = "2"
        demo.start_web("demo")
        yield demo


class Tour:
    """Finds fields by name and records by the REST interface, so that it works in any language."""

    def __init__(self, service, page, language):
        self.service, self.page, self.language = service, page, language
        self.seen, self.findings = set(), []

    def check(self, shows="main"):
        """`shows` selects something that only the intended state of the page has."""
        self.page.locator(shows).first.wait_for(state="attached")
        assert self.page.locator("html").get_attribute("lang") == self.language, self.page.url
        self.seen.add(route_of(self.page))
        self.findings += [f"{self.page.url} [{shows}]: {each}" for each in findings_on(self.page)]

    def open(self, route, *ids, query="", status=200):
        response = self.page.goto(reverse(f"admin:{route}", args=ids) + query)
        assert (route_of(self.page), response.status) == (route, status)

    def visit(self, route, *ids, shows="main", **options):
        self.open(route, *ids, **options)
        self.check(shows)

    def send(self, **fields):
        for name, value in fields.items():
            self.page.locator(f"main [name={name}]").fill(value)
        with self.page.expect_navigation():
            self.page.locator("main [type=submit]").last.click()

    def upload(self, *lines):
        file = {"name": "file.csv", "mimeType": "text/csv", "buffer": "\n".join(lines).encode()}
        self.page.locator("[type=file]").set_input_files(file)
        form = self.page.locator("form[enctype]").element_handle()
        self.page.locator("main [type=submit]").last.click()
        form.wait_for_element_state("hidden")

    def sign_in(self, username, password=None):
        self.page.context.clear_cookies()
        self.open("login")
        password = password or self.service.credentials[username]["password"]
        self.send(username=username, password=password)

    def id_of(self, kind, **wanted):
        listed = ok(self.service.client("inspector").get(f"{kind}/"))["results"]
        return next(each["id"] for each in listed if wanted.items() <= each.items())

    def demo_lot(self, number):
        return self.id_of("lots", reference=f"DEMO-{number:02}")


def through_the_lookup(tour):
    tour.sign_in("author")
    tour.send(lot_size="1000", lq_percent="8")
    tour.check(".plans")
    tour.open("calculator")
    tour.send(lot_size="200", lq_percent="8", plans="(9, 0)")
    tour.check("figure")
    tour.visit("lots", status=403)


def through_the_tables(tour):
    waiting = tour.id_of("tables", name="computed-lq4.17")
    prescribed = tour.id_of("tables", name="spain-water-single")
    tour.visit("tables")
    tour.visit("table_from_plan")
    tour.open("table_compute")
    tour.send(name="not a name!")
    tour.check(".errorlist")
    tour.open("table_upload")
    tour.page.locator("[name=name]").fill("uploaded")
    tour.page.locator("[name=lq_percent]").fill("20")
    tour.upload("first;last;plan", "50;90;(12, 0)")
    tour.check("#reading")

    tour.sign_in("approver")
    tour.visit("table", prescribed, shows=".broken")
    tour.visit("table_approve", prescribed)
    tour.visit("table_reject", waiting)
    tour.visit("table_withdraw", tour.id_of("tables", name="least-loss-lq8-double"))
    tour.open("tables_approve")
    tour.send()
    tour.check(".errorlist")


def through_the_schemes(tour):
    waiting = tour.id_of("schemes", name="spain-water")
    in_force = tour.id_of("schemes", name="austria-cold-water-double")
    tour.sign_in("second_inspector")
    tour.visit("schemes")
    tour.visit("scheme", in_force)
    tour.visit("scheme_propose")
    for route in ("scheme_approve", "scheme_reject"):
        tour.visit(route, waiting)
    for route in ("scheme_withdraw", "scheme_revise"):
        tour.visit(route, in_force)


def through_a_lots_preparation(tour):
    listed = tour.demo_lot(22)
    tour.sign_in("inspector")
    tour.check(".queue a")
    tour.visit("lots", query="?q=D0300001", shows=".notice")
    tour.open("lot_register")
    tour.send()
    tour.check(".errorlist")
    tour.visit("lot_description", listed)
    tour.visit("lot_cancel", listed)

    tour.open("lot_items", listed)
    tour.upload("Serial number;Meter ID", *(f"{each};7{each}" for each in meters(720)))
    tour.check("[type=radio]")
    tour.upload("Serial number", *meters(720), "Total")
    tour.check("#reading")

    tour.open("lot_plan", listed)
    tour.send(lq_percent="8")
    tour.check(".plans [type=radio]")
    tour.open("lot_scheme", listed)
    tour.send()
    tour.check("[name=shown]")
    tour.visit("lot_draw", tour.demo_lot(21))


def through_a_lots_outcome(tour):
    in_second_stage, disputed = tour.demo_lot(20), tour.demo_lot(19)
    tour.visit("lot_replace", in_second_stage)
    tour.visit("lot_close", in_second_stage)
    tour.open("lot_results", in_second_stage)
    tour.upload("Serial number;Result", "unknown;pass")
    tour.check(".errornote:visible")
    tour.visit("lot", tour.demo_lot(3), shows=".drawn .broken")
    tour.visit("lot", tour.demo_lot(14), shows=".notice.bad")
    tour.visit("lot_correct", tour.demo_lot(11))
    tour.visit("lot_confirm", disputed)
    tour.visit("lot_decline", disputed)
    tour.visit("lot_next_period", tour.demo_lot(17))
    tour.visit("statistics", shows="figure")
    tour.visit("audit")


def through_the_campaigns(tour):
    campaign = tour.id_of("campaigns", name="Cold water")
    tour.visit("campaigns")
    tour.visit("campaign_start")
    for route in ("campaign", "campaign_plan", "campaign_draw"):
        tour.visit(route, campaign)
    tour.open("campaign_lots", campaign)
    tour.upload("lot;identifier", *(f"New {n // 400};WM{n:08}" for n in range(405)))
    tour.check("#newcomers")
    tour.open("campaign_results", campaign)
    tour.upload("lot;identifier;result", "Cold water 4;unknown;fail")
    tour.check(".broken, .errorlist")


def through_the_people(tour):
    tour.sign_in("administrator")
    for route in ("users", "authorities", "authority_add", "password_change"):
        tour.visit(route)
    for route in ("authority", "authority_language", "authority_schemes", "authority_letterhead"):
        tour.visit(route, "demo")
    tour.open("tokens")
    tour.send(label="Tour")
    tour.check(".secret")
    tour.page.locator("a[href$='/revoke/']").first.click()
    tour.check("form[action$='/revoke/']")
    tour.send()


def through_the_ways_in(tour):
    page, username = tour.page, f"visitor-{tour.language}"
    tour.visit("user_add")
    for field in page.locator("[type=password]").all():
        field.fill(PASSWORD)
    tour.send(username=username)
    tour.open("users")
    page.get_by_role("link", name=username).click()
    page.wait_for_url(re.compile(r"/users/.+/$"))
    visitor, administrator = page.url.split("/")[-2], page.context.cookies()
    for route in ("user_password", "user_tokens", "user_bind"):
        tour.visit(route, visitor)
    tour.send(subject=username)
    tour.check(".messagelist .success")
    tour.visit("user_unbind", visitor)

    tour.sign_in(username, PASSWORD)
    tour.visit("second_factor_add", shows=".qr-code")
    app = pyotp.TOTP(page.locator(".secret").inner_text().replace(" ", ""))
    tour.send(old_password=PASSWORD, code=app.now())
    tour.check("li .secret")
    for route in ("sign_in", "second_factor_codes", "second_factor_remove"):
        tour.visit(route)
    tour.sign_in(username, PASSWORD)
    tour.send(code="wrong")
    tour.check(".errornote")

    page.context.add_cookies(administrator)
    tour.visit("user_second_factor_remove", visitor)
    with page.expect_navigation():
        page.locator("#logout-form button").click()
    tour.check()
    page.goto(reverse("admin:login_callback"))
    tour.check(".messagelist .error")
    for refusal in (".errornote", ".notice.bad"):  # The second is the lockout.
        tour.send(username=f"nobody-{tour.language}", password="wrong")
        tour.check(refusal)


def through_the_documentation(tour):
    tour.page.goto("/api/docs/")
    tour.check(".operations")
    tour.page.get_by_role("listitem").filter(has_text="/calculator/risk/").locator("a").click()
    tour.page.locator("#token").fill(tour.service.credentials["auditor"]["token"])
    tour.page.keyboard.press("Enter")
    tour.check("pre:has-text('risk')")


@pytest.mark.parametrize(("language", "screen"), [("en", DESK), ("de", PHONE)], ids=["en", "de"])
def test_no_page_has_a_finding_in_either_theme(service, chromium, language, screen):
    """German has the longer words, so it gets the narrow screen."""
    page = chromium.new_page(base_url=service.url, locale=language, viewport=screen)
    page.set_default_timeout(PATIENCE_MS)
    tour = Tour(service, page, language)

    for part in (
        through_the_lookup,
        through_the_tables,
        through_the_schemes,
        through_a_lots_preparation,
        through_a_lots_outcome,
        through_the_campaigns,
        through_the_people,
        through_the_ways_in,
        through_the_documentation,
    ):
        part(tour)

    assert not tour.findings, "\n".join(tour.findings)
    assert routes_of_pages() - tour.seen == set(), "Add these routes to the tour."


def test_the_checks_find_what_is_wrong_with_a_page(service, chromium):
    page = chromium.new_page(viewport=PHONE)
    page.goto(f"{service.url}/api/docs/")
    page.locator("main").evaluate(
        """main => {
            main.insertAdjacentHTML("beforeend", "<input><img alt=Risk><p>Black</p>");
            Object.assign(main.lastChild.style, { color: "black", width: "900px" });
        }"""
    )

    findings = "\n".join(findings_on(page))

    for expected in ("^label ", r"^color-contrast \(dark", "no figures as text: Risk", "sideways"):
        assert re.search(expected, findings, re.MULTILINE)
    assert "color-contrast (light" not in findings
