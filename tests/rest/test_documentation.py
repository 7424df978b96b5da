"""The pages at /api/docs/ say what the published schema says."""

from pathlib import Path

import pytest
import yaml
from lxml import html

SCHEMA = Path(__file__).parents[2] / "docs" / "openapi.yaml"


def page_at(client, query="", **options):
    response = client.get(f"/api/docs/{query}", **options)
    assert response.status_code == 200
    return html.fromstring(response.content.decode())


def test_every_operation_and_every_field_is_documented(client):
    schema = yaml.load(SCHEMA.read_bytes(), yaml.CSafeLoader)
    listed, objects = page_at(client).xpath("//main//a/@href"), {}
    for path, methods in schema["paths"].items():
        for method, operation in methods.items():
            query = f"?operation={operation['operationId']}"
            assert query in listed
            page = page_at(client, query)
            assert page.findtext(".//main//h1") == f"{method.upper()} {path}"
            names = page.xpath("//tbody//th/code/text()")
            assert {f"{p['name']} ({p['in']})" for p in operation.get("parameters", ())} <= {*names}
            for anchor in page.xpath("//main//a/@href[starts-with(., '#')]"):
                heading = page.get_element_by_id(anchor[1:])
                objects[heading.text] = heading.xpath("following::table[1]//th/code/text()")

    assert objects == {
        name: list(described.get("properties", [name]))
        for name, described in schema["components"]["schemas"].items()
    }


@pytest.mark.parametrize(("language", "required"), [("en", "required"), ("de", "erforderlich")])
def test_a_field_has_its_limits_and_says_if_it_is_required(client, language, required):
    page = page_at(client, "?operation=find_plan", headers={"Accept-Language": language})

    [row] = page.xpath("//tr[th/code='lot_size (query)']")
    assert row.findtext("th/strong") == required
    assert "minimum: 2; maximum: 10000000" in row.text_content()
