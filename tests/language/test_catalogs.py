"""The catalogues, held against the source."""

import ast
from pathlib import Path

import pytest
from babel.messages import Catalog
from django.core.management import CommandError, call_command

from plancatalog.language import catalog
from plancatalog.management import translations
from plancatalog.management.translations import faults, marked_in_python, marked_in_template

ROOT = Path(__file__).parents[2]
# These pass on a template that is a literal elsewhere: the engine's, or one that was stored.
PASSING_ON = {
    "plancatalog/campaigns/notes.py",
    "plancatalog/documents/reading/table_rows.py",
    "plancatalog/values/refusals.py",
}
REFUSALS = {
    *("Refused", "Forbidden", "NotFound", "Invalid", "Unsound", "BadCell", "refusal"),
    *("ValidationError", "AuthenticationFailed", "ParseError", "PermissionDenied", "Done"),
}


@pytest.fixture(scope="module")
def source():
    return translations.source_catalog()


@pytest.mark.parametrize("code", catalog.catalog_files())
def test_every_text_has_a_current_translation_with_its_placeholders(source, code):
    """If this fails, run `plancatalog translations`, and translate what it counts."""
    assert list(faults(translations.read(catalog.catalog_files()[code]), source)) == []


def test_every_template_is_a_literal():
    computed = [text for text in translations.marked_texts() if text.text is None]
    assert {text.path for text in computed} == PASSING_ON, computed


def test_no_refusal_is_given_an_unmarked_sentence():
    """The pseudo-language finds only those refusals that its walk provokes."""
    unmarked = [
        f"{path}:{call.lineno}"
        for package in ("api", "plancatalog")
        for path in (ROOT / package).rglob("*.py")
        for call in ast.walk(ast.parse(path.read_text("utf-8")))
        if isinstance(call, ast.Call) and ast.unparse(call.func).split(".")[-1] in REFUSALS
        for given in call.args
        if isinstance(given, ast.JoinedStr | ast.Constant) and " " in ast.unparse(given)
    ]
    assert unmarked == []


def test_each_way_of_marking_a_text_is_found():
    python = """
Message("One {a}.", a=Message.plural("Two.", "Twos.", count=2))
InvalidArgument("argument", "Three "
    "in all.")
_("Four"), pgettext_lazy("a context", "Five"), Message(f"Six {a}"), print("Seven")
"""
    assert [(m.text, m.plural, m.context) for m in marked_in_python(python, "")] == [
        ("One {a}.", None, None),
        ("Two.", "Twos.", None),
        ("Three in all.", None, None),
        ("Four", None, None),
        ("Five", None, "a context"),
        (None, None, None),
    ]
    template = """{% translate "It's one" %} {{ day|date:_("Y") }} unmarked
{% blocktranslate trimmed count n=2 %}
  {{ n }} % of it {% plural %} {{ n }} % of them
{% endblocktranslate %}"""
    assert [(m.text, m.plural) for m in marked_in_template(template, "")] == [
        ("It's one", None),
        ("Y", None),
        ("%(n)s %% of it", "%(n)s %% of them"),
    ]


@pytest.mark.parametrize(
    ("english", "translated", "fault"),
    [
        ("Lot {lot}", "Los {lot}", None),
        ("Lot {lot}", "", "missing"),
        ("Lot {lot}", "Los", "wrong placeholder"),
        ("Lot {lot}", "Los {los}", "wrong placeholder"),
        ("Lot {lot}", "Los {lot", "wrong placeholder"),
        ("In {year:d}", "Im Jahr {year}", "wrong placeholder"),
        ("Lot", "Los {lot}", "wrong placeholder"),
        ("Lot", "Los %(lot)s", "wrong placeholder"),
        ("%(lq)s %%", "%(lq)s %%", None),
        ("%(lq)s %%", "%(lq)s %", "wrong placeholder"),
        ("%(lq)s %%", "%(lq)", "wrong placeholder"),
        ("<code>verify</code>", "<code>verify<code>", "wrong placeholder"),
        (("A lot", "{count} lots"), ("Ein Los", "{count} Lose"), None),
        (("A lot", "{count} lots"), ("Ein Los", "Lose"), "wrong placeholder"),
        (("A lot", "{count} lots"), ("Ein Los", ""), "missing"),
    ],
)
def test_a_translation_keeps_its_placeholders(english, translated, fault):
    source, german = Catalog(), Catalog("de")
    source.add(english).flags = {"python-format"} if "%" in english else set()
    german.add(english, translated)
    assert [kind for kind, _ in faults(german, source)] == ([fault] if fault else [])


def test_a_reworded_text_is_stale_and_missing_until_updated_and_then_fuzzy(tmp_path):
    path, old, new = tmp_path / "de.po", Catalog(), Catalog()
    old.add("The lot is registered.")
    new.add("The lot is now registered.")
    translations.update(path, old)
    before, _, after = path.read_text().rpartition('msgstr ""')
    path.write_text(f'{before}msgstr "Das Los ist angelegt."{after}')

    def kinds(source):
        return [kind for kind, _ in faults(translations.read(path), source)]

    assert (kinds(old), kinds(new)) == ([], ["missing", "stale"])
    translations.update(path, new)
    assert kinds(new) == ["fuzzy"]
    assert catalog._compiled(path).gettext("The lot is now registered.").startswith("The lot")


def test_a_command_starts_a_further_language(source, tmp_path, monkeypatch, capsys):
    monkeypatch.setattr("plancatalog.management.commands.translations.FOLDER", tmp_path)
    monkeypatch.setattr(translations, "source_catalog", lambda: source)
    call_command("translations", add="pl")
    assert capsys.readouterr().out == f"{tmp_path / 'pl.po'}: {len(source)} missing\n"
    assert translations.read(tmp_path / "pl.po").num_plurals == 3
    for code in "../x", "en":
        with pytest.raises(CommandError):
            call_command("translations", add=code)
