"""What is asked of every page: axe-core's rules in both themes, its width, and its charts."""

from urllib.parse import urlsplit

from axe_playwright_python.base import AXE_SCRIPT
from django.urls import Resolver404, resolve

PHONE, DESK = {"width": 390, "height": 800}, {"width": 1280, "height": 800}

# By id, because a run by tag leaves out the rules that axe-core calls experimental.
_RUN_AXE = """async () => {
    const wcag = axe.getRules(["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"]);
    const advice = axe.getRules(["best-practice"]).filter((r) => !r.tags.includes("experimental"));
    const rules = [...wcag, ...advice];
    const onColour = rules.filter((rule) => rule.tags.includes("cat.color"));
    const findings = [];
    // A theme changes nothing but colours.
    for (const [theme, asked] of [["light", rules], ["dark", onColour]]) {
        document.documentElement.dataset.theme = theme;
        document.getAnimations().forEach((transition) => transition.finish());
        const runOnly = { type: "rule", values: asked.map((rule) => rule.ruleId) };
        const { violations } = await axe.run({ runOnly, resultTypes: ["violations"] });
        for (const { id, nodes } of violations) {
            const [{ html, failureSummary }] = nodes;
            findings.push(`${id} (${theme}, ${nodes.length} times) ${html} ${failureSummary}`);
        }
    }
    return findings;
}"""

_UNFOLD = """async () => {
    document.querySelectorAll("details").forEach((details) => (details.open = true));
    await new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn)));
}"""

_CHARTS_WITHOUT_FIGURES = """() =>
    [...document.querySelectorAll("main :is(img, canvas, figure svg)")]
    .filter((chart) => {
        if (chart.src?.includes("/static/")) return false; // An icon.
        const figures = document.getElementById(chart.getAttribute("aria-details"));
        const cells = [...(figures?.querySelectorAll("tbody td") ?? [])];
        return !cells.some((cell) => /\\d/.test(cell.innerText));
    })
    .map((chart) => `The chart has no figures as text: ${chart.alt}`)"""


def overflow(page):
    """By how many pixels the page scrolls sideways."""
    return page.evaluate("document.documentElement.scrollWidth - innerWidth")


def findings_on(page):
    page.wait_for_load_state()
    if not page.evaluate("'axe' in window"):
        page.evaluate(AXE_SCRIPT)
    page.evaluate(_UNFOLD)
    findings = page.evaluate(_RUN_AXE) + page.evaluate(_CHARTS_WITHOUT_FIGURES)
    if pixels := overflow(page):
        findings.append(f"The page scrolls sideways by {pixels} px.")
    return findings


def route_of(page):
    try:
        return resolve(urlsplit(page.url).path).url_name
    except Resolver404:
        return None
