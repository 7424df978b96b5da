import pytest

from plancatalog.documents.reading import read_results
from plancatalog.values.schemes import Extension, SchemeRules
from tests.reading.files import THE_SIX, found, refused, saved, text, warned
from tests.reading.workbooks import (
    xlsx,
)

SAMPLE = ["00041207", "00041215", "00041299"]
ONE_FAILED = {"00041207": True, "00041215": False, "00041299": True}


def read(content, sample=SAMPLE, lot=None, **options):
    def lot_identifiers():
        assert lot is not None, "The lot is fetched only to settle dropped zeros."
        return iter(lot)

    return read_results(content, sample=sample, lot_identifiers=lot_identifiers, **options)


def with_results(*results):
    return text("identifier;result", *map(";".join, zip(SAMPLE, results, strict=False)))


@pytest.mark.parametrize("name", ["results-clean.csv", "results-german.csv"])
def test_english_and_german_results_agree(name):
    read_back = read(saved(name))
    assert (read_back.results, warned(read_back)) == (ONE_FAILED, [])


def test_under_a_scheme_the_dates_beside_verdicts_are_said_to_be_unread():
    rules = SchemeRules(extensions=(Extension(5),))

    [warning] = warned(read(saved("results-german.csv"), rules=rules))

    assert warning.startswith('The dates in column "Prüfdatum" were not read.')


@pytest.mark.parametrize(
    ("good", "bad"),
    [
        ("OK", "not OK"),
        ("i. O.", "n.i.O."),
        ("Passed.", "FAILED"),
        ("conforming", "non-conforming"),
    ],
)
def test_a_negated_word_is_a_failure(good, bad):
    assert read(with_results(good, bad, good)).results == ONE_FAILED


@pytest.mark.parametrize("word", ["pass?", "n/a", "nicht geprüft", "pas", "1", "!OK"])
def test_an_unknown_word_is_neither_pass_nor_fail(word):
    assert found(refused(read, with_results("pass", word))) == [("unknown_result", 3)]


def test_the_result_passed_is_not_mistaken_for_a_header():
    read_back = read(text("00041207,passed", "00041215,failed", "00041299,passed"))
    assert (read_back.results, read_back.summary.layout.header_row) == (ONE_FAILED, None)


def test_a_blank_is_never_a_pass():
    assert found(refused(read, saved("results-blank.csv"))) == [("missing_result", 3)]


def test_the_caller_must_say_whether_0_or_1_conforms():
    content = saved("results-ambiguous.csv")
    assert found(refused(read, content)) == [("ambiguous_result", None)]
    assert read(content, conforming_value="0").results == ONE_FAILED
    assert list(read(content, conforming_value="1").results.values()) == [False, True, False]


def test_a_file_may_hold_only_failures():
    assert read(with_results("nein"), conforming_value="Ja").results == {"00041207": False}


@pytest.mark.parametrize("other", ["2", "-1", "n/a"])
def test_only_the_opposite_of_the_conforming_value_is_a_failure(other):
    error = refused(read, with_results("1", other), conforming_value="1")
    assert found(error) == [("unknown_result", 3)]


def test_a_foreign_pair_of_words_is_settled_by_the_conforming_one():
    read_back = read(with_results("zgodny", "niezgodny", "zgodny"), conforming_value="zgodny")
    assert read_back.results == ONE_FAILED
    assert warned(read_back) == ['"niezgodny" was read as nonconforming.']


@pytest.mark.parametrize("results", [["zgodny"], ["A", "B", "C"], ["A", "pending"]])
def test_a_mistyped_value_or_a_third_word_fails_no_meter(results):
    error = refused(read, with_results(*results), conforming_value="A")
    assert {problem.code for problem in error.problems} == {"unknown_result"}


def test_fail_cannot_be_declared_conforming():
    error = refused(read, saved("results-clean.csv"), conforming_value="fail")
    assert found(error) == [("invalid_conforming_value", None)]


def test_dropped_zeros_are_restored_with_a_warning():
    read_back = read(saved("results-zeros-dropped.csv"), lot=THE_SIX)
    assert read_back.results == ONE_FAILED
    assert warned(read_back)[0].startswith("Row 2 and 2 more: Leading zeros")


@pytest.mark.parametrize("twin", ["041215", "41215"])
def test_a_number_that_fits_two_meters_of_the_lot_is_refused(twin):
    error = refused(read, saved("results-zeros-dropped.csv"), lot=[*THE_SIX, twin])
    assert found(error) == [("ambiguous_identifier", 3)]


def test_7_and_007_are_told_apart_only_in_a_file_that_kept_its_zeros():
    twins = ["7", "007"]
    assert read(text("7,pass", "007,fail"), sample=twins).results == {"7": True, "007": False}
    error = refused(read, text("7,pass"), sample=twins, lot=twins)
    assert found(error) == [("ambiguous_identifier", 1)]


def test_only_the_sample_has_results_and_each_item_one():
    content = text("identifier,result", "00041207,pass", "00041208,pass", "0004 1207,fail")
    assert found(refused(read, content)) == [("not_in_sample", 3), ("duplicate_identifier", 4)]


def test_a_filled_in_pick_list_reads_back_without_its_unused_spares():
    content = text(
        "position,identifier,role,result",
        '1,"=""00041207""",sample,pass',
        '2,"=""00041215""",sample,fail',
        '3,"=""00041299""",sample,pass',
        '4,"=""00041230""",spare,',
    )
    read_back = read(content)
    assert read_back.results == ONE_FAILED
    assert warned(read_back)[0].startswith("Row 5: Skipped")


def test_whatever_identifier_a_lot_holds_can_get_its_result():
    content = text("identifier,result", '"=""=A(""""X"""")""",pass', "ABC,fail")
    assert read(content, sample=['=A("X")', "ABC"]).results == {'=A("X")': True, "ABC": False}


def test_a_column_of_ok_under_an_unknown_header_is_not_taken_for_the_result():
    content = text("identifier,Plombe", "00041207,OK")
    assert found(refused(read, content)) == [("column_not_found", None)]
    assert found(refused(read, text("Nr,Plombe", "00041207,OK"))) == [("column_not_found", None)]
    assert read(content, result_column="Plombe").results == {"00041207": True}


def test_the_sheet_with_results_is_preferred_to_the_bare_list():
    rows = [["Serial", "Passed"], [41207, True], [41215, False], [41299, True]]
    content = xlsx({"List": [["Serial"], ["00041207"]], "Tests": rows}, number_format="00000000")
    read_back = read(content, lot=THE_SIX, conforming_value="TRUE")
    assert (read_back.results, read_back.summary.layout.sheet) == (ONE_FAILED, "Tests")


PICK_LIST = "position,identifier,role,result"


def test_a_pick_list_is_taken_as_far_as_it_is_filled():
    rows = ["1,00041207,sample,", "2,00041215,sample,fail", "3,00041299,sample,"]
    read_back = read(text(PICK_LIST, *rows))
    assert read_back.results == {"00041215": False}
    assert warned(read_back) == [
        "2 rows of the pick list are blank. Their items still need results."
    ]
    assert found(refused(read, text(PICK_LIST, rows[0]))) == [("no_rows", None)]


def test_a_result_beside_the_pick_lists_column_is_not_overlooked():
    content = text(f"{PICK_LIST},note", "1,00041207,sample,pass,", "2,00041215,sample,,fail")
    assert found(refused(read, content)) == [("missing_result", 3)]


@pytest.mark.parametrize(
    ("header", "good", "bad"),
    [
        ("Result", "pass", "fail"),
        ("Ergebnis Q3", "i.O.", "n.i.O."),
        ("Leak test", "ok", "NOK"),
        ("Remark", "", "failed"),
        ("Defective", "no", "yes"),
        ("Fail", "", "x"),
        ("Status", "accepted", "rejected"),
        ("Final result", "P", "F"),
        ("Result 2", "pass", ""),
    ],
)
def test_another_column_that_could_be_the_result_must_agree(header, good, bad):
    rows = [f"identifier;result;{header}", f"00041207;pass;{good}", f"00041215;fail;{bad}"]
    assert read(text(*rows, f"00041299;pass;{good}")).results == ONE_FAILED
    assert found(refused(read, text(*rows, f"00041299;pass;{bad}"))) == [("ambiguous_column", 4)]


def test_the_first_choice_among_result_columns_loses_no_failure():
    content = text(
        "Serial;Result;Q2;Q3", "00041207;ok;ok;ok", "00041215;ok;fail;", "00041299;ok;ok;ok"
    )
    [(all_three, _), *_] = refused(read, content).problems[0].choice.candidates
    assert read(content, result_column=all_three).results == ONE_FAILED
    assert warned(read(content, result_column="Result")) == [
        'Row 3: Column "Q2" gives another result, but was not read.'
    ]


def test_a_sound_seal_does_not_contradict_a_failure():
    content = text("Serial;Seal;Result", "00041207;OK;pass", "00041215;OK;fail", "00041299;OK;pass")
    assert read(content).results == ONE_FAILED


@pytest.mark.parametrize("header", ["Prüfpunkt", "Step"])
def test_a_meter_passes_only_with_all_its_test_points(header):
    rows = [f"{meter};{point};pass" for point in ("Q1", "Q3") for meter in SAMPLE]
    rows[1] = "00041215;Q1;fail"
    top = f"Serial;{header};Result"
    assert read(text(top, *rows)).results == ONE_FAILED
    assert read(text(top, *rows[:4], rows[5])).results == ONE_FAILED
    assert found(refused(read, text(top, *rows[:5]))) == [("missing_result", 4)]


def test_a_failure_in_a_total_row_is_not_skipped():
    content = text("Serial;Point;Result", "00041207;Q1;pass", ";Gesamt;fail")
    assert found(refused(read, content)) == [("ambiguous_total", 3)]


def test_non_conforme_is_not_conforme():
    assert read(with_results("conforme", "non conforme", "Conforme")).results == ONE_FAILED


def test_a_meter_listed_with_a_typographic_hyphen_still_gets_its_result():
    assert read(text("WM-730412,fail"), sample=["WM–730412"]).results == {"WM–730412": False}


def test_a_remark_that_speaks_against_a_pass_is_pointed_out():
    content = text("Serial;Result;Remark", "00041207;pass;failed at Q3")
    assert warned(read(content)) == [
        'Row 2: The meter passed, but column "Remark" mentions a failure. Check it.'
    ]
