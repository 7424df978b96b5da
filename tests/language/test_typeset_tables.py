"""The LaTeX export, as pdfLaTeX sets it."""

import re
import subprocess

import pytest

from tests.client import content
from tests.conftest import table_rows

WIDEST = [
    {"first": 1_000_000, "last": 1_000_001, "plan": "[990000, 10/100] [980000, 99/100]"},
    {"first": 1_999_999, "last": 2_000_000, "plan": "(10000, 10/100) (20000, 99/100)"},
]


@pytest.mark.services
@pytest.mark.parametrize("language", ["en", "de"])
@pytest.mark.parametrize(
    "rows", [table_rows("statutory-lq8"), table_rows("statutory-lq8-double"), WIDEST]
)
def test_nothing_runs_into_the_margin(author, in_german, tmp_path, language, rows):
    table = author.propose("law", 8, rows=rows, prescribed_by=r"§ 4 {a} & \b ż 表")
    reader = in_german(author) if language == "de" else author
    source = content(reader.get(f"tables/{table['id']}/export/", format="tex"))
    (tmp_path / "table.tex").write_bytes(source)

    command = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "table.tex"]
    run = subprocess.run(command, cwd=tmp_path, capture_output=True, timeout=120)

    log = run.stdout.decode("latin-1")
    assert run.returncode == 0, log
    assert re.findall("Overfull.*", log) == []
