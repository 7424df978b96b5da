"""Small files, and what reading them gives."""

from pathlib import Path

import pytest

from plancatalog.documents.reading import UnreadableFile

INPUTS = Path(__file__).parents[1] / "data" / "inputs"
THE_SIX = ["00041207", "00041208", "00041215", "00041230", "00041231", "00041299"]


def saved(name):
    return (INPUTS / name).read_bytes()


def text(*lines, encoding="utf-8"):
    return "".join(f"{line}\n" for line in lines).encode(encoding)


def refused(read, *args, **options):
    with pytest.raises(UnreadableFile) as caught:
        read(*args, **options)
    return caught.value


def found(error):
    return [(problem.code, problem.row) for problem in error.problems]


def warned(read):
    return [str(warning) for warning in read.warnings]


def skipped(read):
    return {each.reason: each.first_rows for each in read.summary.skipped}
