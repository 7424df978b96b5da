import doctest
import pkgutil
from importlib import import_module
from pathlib import Path

import compute


def test_the_manuals_examples_run():
    manual = Path(__file__).parents[2] / "docs" / "library.md"
    # A closing fence would count as expected output.
    text = manual.read_text(encoding="utf-8").replace("```", "")
    examples = doctest.DocTestParser().get_doctest(text, {}, manual.name, str(manual), 0)
    failed, attempted = doctest.DocTestRunner().run(examples)
    assert (failed, attempted > 0) == (0, True)


def test_the_docstrings_examples_run():
    modules = pkgutil.iter_modules(compute.__path__, "compute.")
    results = [doctest.testmod(import_module(module.name)) for module in modules]
    assert sum(result.attempted for result in results) > 0
    assert sum(result.failed for result in results) == 0
