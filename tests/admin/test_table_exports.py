import io
import zipfile

import pytest
from pypdf import PdfReader

from plancatalog.tables import tasks
from tests.admin.pages import visit
from tests.client import content, ok, problem
from tests.conftest import table_rows


def export(user, table, file_format):
    return content(user.get(f"tables/{table['id']}/export/", format=file_format))


def pages(pdf):
    return [" ".join(page.extract_text().split()) for page in PdfReader(io.BytesIO(pdf)).pages]


def test_a_printed_table_can_be_used_without_software(auditor, published):
    text = " ".join(pages(export(auditor, published, "pdf")))
    for part in (
        "160 215 [51, 0] all but 51 0",
        "317 500 (154, 0) 154 0",
        "A lot of 160 has the plan [51, 0]. Test exactly 109 of the 160.",
        "A lot of 170 with 10 spares counts as 160",
        "LQ 2 %, risk limit 10 %, uniform prior",
        "Approved by approver",
        published["digest"],
    ):
        assert part in text
    assert "NOT IN FORCE" not in text


def test_a_table_that_is_not_in_force_says_so_on_each_page(author):
    rows = [{"first": size, "last": size, "plan": "[1, 0]"} for size in range(100, 200)]
    table, notice = author.propose(rows=rows), "NOT IN FORCE: NOT APPROVED"
    printed = pages(export(author, table, "pdf"))
    assert len(printed) > 2
    assert all(notice in page for page in printed)
    workbook = zipfile.ZipFile(io.BytesIO(export(author, table, "xlsx")))
    assert f"<oddHeader>&amp;C{notice}" in workbook.read("xl/worksheets/sheet1.xml").decode()
    assert export(author, table, "csv").decode().count(f'"[1, 0]",{notice}') == 100
    latex = export(author, table, "tex").decode()
    [running_head] = [line for line in latex.splitlines() if line.startswith(r"\markright")]
    assert running_head.endswith(rf"\upshape\small\bfseries {notice}}}}}")


def test_a_table_that_breaks_the_limit_promises_nothing(author):
    table = author.propose(rows=table_rows("iso-2859-2-lq2"))
    text = " ".join(pages(export(author, table, "pdf")))
    assert "Do not use this table. It breaks the risk limit at 491 lot sizes." in text
    assert "is at most 10 %" not in text


@pytest.mark.parametrize("file_format", ["csv", "xlsx"])
def test_an_export_uploads_again_to_the_same_digest(author, approver, file_format):
    table = author.propose("plan", rows=table_rows("published-lq2"))
    reason = 'first;last;plan\n1;2;"(1, 0)"\t=SUM(A1)'
    ok(approver.post(f"tables/{table['id']}/approve/", reason=reason))
    file = visit(author, f"tables/{table['id']}/").click(file_format.upper()).response.getvalue()
    page = visit(author, "tables/upload/").upload(file, name="again", lq_percent=2)
    assert "Table again v1 is proposed." in page.text
    assert table["digest"] in page.text


def test_a_reason_is_text_in_latex(author, approver):
    table = author.propose("LQ 2 %_b", rows=table_rows("published-lq2"))
    ok(approver.post(f"tables/{table['id']}/approve/", reason=r"\input{x} & ż 表"))
    latex = export(author, table, "tex").decode()
    assert r"\textbackslash{}input\{x\} \& ż {[}U+8868]" in latex
    assert r"LQ 2 \%\_b, version 1" in latex
    assert r"160 & 215 & {[}51, 0] & all but 51 & 0 \\" in latex


def test_unchecked_rows_are_not_exported(author, monkeypatch):
    monkeypatch.setattr(tasks, "dispatch", lambda table_id: None)
    table = author.propose(rows=table_rows("published-lq2"))
    assert problem(author.get(f"tables/{table['id']}/export/"), 409)["code"] == "wrong_state"
