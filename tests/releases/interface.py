"""What this version offers to programs, as plain data that a later version is held against."""

import argparse
import inspect
import re
from importlib import import_module
from pathlib import Path

from django.core.management import get_commands, load_command_class

import compute
from plancatalog.cli import OFFLINE_COMMANDS

ROOT = Path(__file__).parents[2]


def interface():
    return {
        "compute": dict(_compute()),
        "commands": {name: _arguments(parser) for name, parser in _parsers()},
        "settings": sorted(set(re.findall(r"(?m)^\| `([A-Z_]+)` \|", _manual()))),
    }


def _manual():
    return "\n".join(page.read_text() for page in (ROOT / "docs").glob("*.md"))


def _compute():
    """Each public name, with its parameters if it can be called."""
    for name in compute.__all__:
        value = getattr(compute, name)
        is_ours = getattr(value, "__module__", "").startswith("compute")
        yield name, _parameters(value) if is_ours else None
        if is_ours and inspect.isclass(value):
            members = {*dir(value), *getattr(value, "__dataclass_fields__", ())}
            for member in sorted(members - set(dir(ValueError))):
                if not member.startswith("_"):
                    yield f"{name}.{member}", _parameters(getattr(value, member, None))
    for name, value in vars(compute.limits).items():
        if name.isupper() and hasattr(value, "parse"):
            yield f"limits.{name}", None


def _parameters(value):
    if not callable(value):
        return None
    return [
        {"name": each.name, "kind": each.kind.name}
        | ({} if each.default is each.empty else {"default": _plain(each.default)})
        for each in inspect.signature(value).parameters.values()
    ]


def _plain(default):
    return "a function" if inspect.isfunction(default) else str(default)


def _parsers():
    for name in OFFLINE_COMMANDS:
        parser = argparse.ArgumentParser()
        import_module(f"plancatalog.offline.{name}").add_arguments(parser)
        yield name, parser
    for name, app in sorted(get_commands().items()):
        if app == "plancatalog":
            yield name, load_command_class(app, name).create_parser("plancatalog", name)


def _arguments(parser):
    positional = [action for action in parser._actions if not action.option_strings]
    names = [(f"argument {n}", action) for n, action in enumerate(positional, start=1)]
    names += [(flag, action) for action in parser._actions for flag in action.option_strings]
    return {
        name: {
            "required": action.required,
            "takes": action.nargs,
            "choices": action.choices and sorted(map(str, action.choices)),
        }
        for name, action in names
    }
