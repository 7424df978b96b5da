"""A scheme for very small lots, exports of such lots, and a laboratory that fills in pick lists."""

import csv
import io
from pathlib import Path

ROOT = Path(__file__).parents[2]

SCHEME = "small"
ROWS = [{"first": 10, "last": 40, "plan": "(3, 0/2) (6, 1/2)"}]
RULES = {
    "instrument": "water meter",
    "spares": 1,
    "test_points": [{"name": "Q1", "limit_percent": "5"}, {"name": "Q2", "limit_percent": "2"}],
    "extensions": [{"years": 5}],
}
CUSTOMER = "Erika Mustermann"


def put_scheme_into(deployment, arguments=""):
    code = f"from tests.campaigns.records import *; put_scheme_in_force({arguments})"
    deployment.run("shell", "-c", code, cwd=ROOT)


def seed_with_scheme(deployment, arguments=""):
    """The least data for a campaign, which is far quicker to make than the demo's."""
    code = (
        "from tests.operations.seed import seed; seed(); "
        f"from tests.campaigns.records import *; put_scheme_in_force({arguments})"
    )
    deployment.run("shell", "-c", code, cwd=ROOT)


def export(sizes, first=1):
    """Lots L-1, L-2 and so on, as a utility's billing system lists them."""
    lines = ["Losnummer;Zählernummer;Kunde;Netzbetreiber;Hersteller;Bauart;Baujahr"]
    for lot, size in enumerate(sizes, first):
        lines += (
            f"L-{lot};0{lot:04}{n:04};{CUSTOMER};Stadtwerke Süd;Aquameter;AM 4;{2018 + n % 2}"
            for n in range(size)
        )
    return "\r\n".join(lines).encode("cp1252")


def rows_of(pick_list):
    return list(csv.DictReader(io.StringIO(pick_list.decode("utf-8-sig"))))


def as_csv(rows, columns=None):
    file = io.StringIO()
    writer = csv.DictWriter(file, columns or rows[0], extrasaction="ignore")
    writer.writeheader()
    writer.writerows(rows)
    return file.getvalue().encode()


def measured(pick_list, failures=None):
    """The sample's rows, filled in. In each lot of `failures`, so many fail."""
    left, rows = dict(failures or {}), [r for r in rows_of(pick_list) if r["role"] == "sample"]
    for row in rows:
        fails = left.get(row["lot"], 0) > 0
        left[row["lot"]] = left.get(row["lot"], 0) - 1
        row |= {"Q1": "-5,1" if fails else "-5,0", "Q2": "0,40"}
    return rows
