"""A known list or set of results, with any mix of quirks, is read rightly or refused."""

import csv
import io
import random
from decimal import Decimal

import pytest

from plancatalog.documents.reading import UnreadableFile, read_items, read_lot_lists, read_results
from tests.reading.test_measurements import RULES
from tests.reading.workbooks import Cell, Hidden, html, ods, spreadsheetml, xls, xlsb, xlsx, zipped

WORKBOOKS = [xlsx, xls, ods, xlsb, spreadsheetml, html]
SERIES = ["{:08}", "6{:07}", "WM-{:06}", "1EBZ01{:08}"]
HEADERS = ["Serial number", "Zählernummer", "Geräte-Nr.", "N° compteur", "Matricola"]
NO_METERS = ["2026-11-03", "03.11.2026", "2019", "Los 17", "Page 2", "Q3", "1)", "11/2026", "DN20"]
NAMES = ["Muster", '"Zur Linde" Gasthof', '"Alte Post', 'Rohr 3/4"', "Total Oil", "Weg 1, Köln"]


class Writer:
    """Each quirk has a modest chance, so that most files are still readable."""

    def __init__(self, seed, workbook):
        self.chance, self.workbook = random.Random(seed), workbook
        self.pick = self.chance.choice
        self.series = self.chance.sample(SERIES, 2 if self.maybe() else 1)
        self.numbers = iter(self.chance.sample(range(1000, 999_999), 400))
        count = self.pick([3, 5, 12, 40, 300 if workbook is None else 20])
        self.meters = [self.new_meter() for _ in range(count)]

    def maybe(self, probability=0.2):
        return self.chance.random() < probability

    def new_meter(self):
        return self.pick(self.series).format(next(self.numbers))

    def spelled(self, meter):
        if self.workbook and meter.isdecimal() and self.maybe():
            return Cell(int(meter), number_format="0" * len(meter))
        if self.maybe(0.1 / len(self.meters)):
            return Cell(meter, raised="1") if self.workbook else f"{meter}¹"
        return self.pick([meter] * 5 + [meter.lower(), f" {meter} ", meter.replace("-", "–")])

    def insert(self, rows, row):
        rows.insert(self.chance.randint(0, len(rows)), row)

    def file(self, header, rows):
        """`header` and `rows` have the identifier first. Here they get their surroundings."""
        width = len(header)
        if self.maybe():
            self.insert(rows, [self.pick(NO_METERS)] + [""] * (width - 1))
        tops = [header]
        if self.maybe():
            tops = [["Meter", *header[1:]], ["number"] + [""] * (width - 1)]
        for name, values in [
            (self.pick(["Pos.", "Item No."]), lambda number: number),
            ("Kunde", lambda _: self.pick(NAMES)),
            ("Equipment", lambda number: 10004400 + 3 * number),
        ]:
            if self.maybe(0.4):
                at = self.pick([0, len(tops[0])])
                for number, row in enumerate(tops):
                    row.insert(at, "" if number else name)
                for number, row in enumerate(rows, 1):
                    row.insert(at, values(number))
        key = next(i for i, name in enumerate(tops[0]) if name in (*HEADERS, "Meter"))
        blank = [""] * len(tops[0])
        if self.maybe():
            total = list(blank)
            total[0], total[key] = self.pick(["Total", "Anzahl", "North Count", ""]), len(rows)
            rows.append(total)
        for extra in (blank, tops[0]):
            if self.maybe():
                self.insert(rows, list(extra))
        if self.maybe():
            tops = [["Export 03.11.2026"], ["Serialnummer", self.meters[0]], [""], *tops]
        content = self.workbook({"Lot": tops + rows}) if self.workbook else self.text(tops + rows)
        return zipped({"export": content}) if self.maybe(0.1) else content

    def text(self, rows):
        separator, file = self.pick("\t;,|"), io.StringIO()
        if self.maybe(0.15):
            lines = ["|" + "|".join(f"{cell:<20}" for cell in row) + "|" for row in rows]
            file.write("\n".join([*lines, "-" * 40]))
        elif self.maybe(0.4):
            file.writelines(separator.join(map(str, row)) + "\r\n" for row in rows)
        else:
            csv.writer(file, delimiter=separator).writerows(rows)
        whole = file.getvalue() + self.pick(["", "", "\x1a", "\0" * 8])
        try:
            return whole.encode(self.pick(["utf-8", "utf-8-sig", "utf-16", "cp1252", "cp850"]))
        except UnicodeEncodeError:
            return whole.encode()


def list_is_read(writer):
    rows, options = [[writer.spelled(meter)] for meter in writer.meters], {}
    if writer.workbook and writer.maybe():
        writer.insert(rows, [Cell(writer.new_meter(), struck=True)])
    if writer.workbook and writer.maybe():
        writer.insert(rows, Hidden([writer.new_meter()]))
        options = writer.pick([{}, {"hidden_rows": "skip"}])
    content = writer.file([writer.pick(HEADERS)], rows)
    assert read_items(content, **options).identifiers == writer.meters


def results_are_read(writer):
    truth = {meter: writer.maybe(0.7) for meter in writer.meters}
    words = dict(
        zip([True, False], writer.pick([("pass", "fail"), ("i.O.", "n.i.O."), (0, 1)]), strict=True)
    )
    form = writer.pick(["single", "single", "row for each point", "column for each point"])
    header, rows = [writer.pick(HEADERS), writer.pick(["Result", "Ergebnis"])], []
    for meter, conforms in truth.items():
        failed = None if conforms else writer.pick([0, 1, 2])
        points = [words[point != failed] for point in range(3)]
        if form == "single":
            rows.append([writer.spelled(meter), words[conforms]])
        elif form == "row for each point":
            rows += [[writer.spelled(meter), word, f"Q{n}"] for n, word in enumerate(points, 1)]
        else:
            rows.append([writer.spelled(meter), *points])
    if form == "row for each point":
        header.append(writer.pick(["Test point", "Step"]))
    elif form == "column for each point":
        header += writer.pick([["Result.1", "Result.2"], ["Q2", "Q3"], header[1:] * 2])
    at = writer.chance.randrange(len(rows))
    if writer.workbook and writer.maybe():
        rows[at] = Hidden(rows[at])
    elif writer.workbook and writer.maybe():
        rows[at][1] = writer.pick([Cell(uncalculated=True), Cell(words[True], struck=True)])
    elif writer.maybe(0.1):
        rows[at][1] = ""
    read = read_results(
        writer.file(header, rows),
        sample=writer.meters,
        lot_identifiers=lambda: writer.meters,
        conforming_value=str(words[True]),
    )
    assert read.results == truth


def measurements_are_read(writer):
    points, is_long = ["Q1", "Q2", "Q3"], writer.maybe(0.5)
    form = writer.pick(["error", "error", "registration", "ratio"])
    mark, minus = writer.pick(".,"), writer.pick("--−")

    def written(error):
        value = {"error": error, "registration": error + 100, "ratio": (error + 100).scaleb(-2)}
        return f"{value[form]:f}".replace(".", mark).replace("-", minus)

    truth, rows = {}, []
    for meter in writer.meters:
        is_blocked = writer.maybe(0.1)
        errors = {
            point: [
                Decimal(writer.chance.randint(-700, 300)).scaleb(-2)
                for _ in range(writer.pick([1, 1, 2]) if is_long else 1)
            ]
            for point in points
        }
        cells = {p: ["steht"] if is_blocked else list(map(written, errors[p])) for p in points}
        runs = {point: tuple(f"{run:f}" for run in errors[point]) for point in points}
        truth[meter] = ({}, "steht") if is_blocked else (runs, "")
        if is_long:
            rows += [[writer.spelled(meter), "2", p, run] for p in points for run in cells[p]]
        else:
            rows.append([writer.spelled(meter), "2", *(cells[p][0] for p in points)])
    name = writer.pick(["{}", "Abweichung {} [%]", "{} error"] if form == "error" else ["{}"])
    names = (
        ["Prüfpunkt", name.format("").strip() or "Wert"] if is_long else map(name.format, points)
    )
    header = [
        writer.pick(HEADERS),
        writer.pick(["Limit %", "Fehlergrenze Q2", "Durchfluss"]),
        *names,
    ]
    if writer.maybe():
        at = writer.chance.randrange(len(rows))
        struck = Cell("0.1", struck=True) if writer.workbook else "0.1¹"
        rows[at][-1] = writer.pick(["-999.99", "9999", "?!", struck])
    read = read_results(
        writer.file(header, rows),
        sample=writer.meters,
        lot_identifiers=lambda: writer.meters,
        rules=RULES,
        values="registration" if writer.maybe(0.1 if form == "error" else 0.8) else None,
    )
    assert {item.identifier: (item.errors_percent, item.defect) for item in read.items} == truth


def lots_are_read(writer):
    lots = {meter: writer.pick(["North", "Los 17", "0017"]) for meter in writer.meters}
    rows = [[writer.spelled(meter), lot] for meter, lot in lots.items()]
    read = read_lot_lists(writer.file([writer.pick(HEADERS), "Los"], rows))
    assert {meter: lot.reference for lot in read.lots for meter in lot.identifiers} == lots


@pytest.mark.parametrize(
    "check", [list_is_read, results_are_read, measurements_are_read, lots_are_read]
)
@pytest.mark.parametrize(
    "workbook", [None, *(pytest.param(each, marks=pytest.mark.slow) for each in WORKBOOKS)]
)
def test_a_file_is_read_rightly_or_refused(check, workbook):
    seeds = range(10 if workbook else 200)  # A workbook takes a process.
    read = 0
    for seed in seeds:
        try:
            check(Writer(f"{seed} {workbook and workbook.__name__}", workbook))
        except UnreadableFile:
            continue
        read += 1
    assert read >= len(seeds) / 5, "Refusing everything is no way to pass."
