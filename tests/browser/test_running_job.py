"""admin.js on a running job's page. Its answers are made up, since a real job cannot be held."""

from pathlib import Path

import pytest
from playwright.sync_api import expect

pytestmark = pytest.mark.browser

SCRIPT = Path(__file__).parents[2] / "plancatalog/admin/static/plancatalog/admin.js"


def job_page(notice, state):
    return f"""
        <main id="content-start" tabindex="-1"><div id="content">
            {notice}
            <dl><dt>State</dt><dd>{state}</dd></dl>
            <table tabindex="0"><tr><td>Proposed, now {state}</td></tr></table>
        </div></main>"""


def answer_with(page, html):
    page.evaluate("html => { window.fetch = async () => new Response(html); }", html)


def test_a_running_job_leaves_the_focus_where_it_is(chromium):
    page = chromium.new_page()
    page.set_content(job_page("<div data-poll>Waiting</div>", "queued"))
    answer_with(page, job_page("<div data-poll>40 %</div>", "computing"))
    page.locator("table").focus()
    page.add_script_tag(path=SCRIPT)

    expect(page.locator("[data-poll]")).to_have_text("40 %")
    expect(page.locator("dd")).to_have_text("computing")
    expect(page.locator("table")).to_be_focused()

    answer_with(page, job_page("<div>Checked</div>", "ready"))
    expect(page.locator("[data-poll]")).to_have_count(0)
    expect(page.locator("main")).to_be_focused()
