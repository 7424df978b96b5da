from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management.base import CommandError

from plancatalog.audit.signing import published_keys
from plancatalog.evidence.trust import Trust
from plancatalog.evidence.unsound import Unsound
from plancatalog.language import Message
from plancatalog.management.base import ServiceCommand
from plancatalog.management.record_check import RecordCheck, unflagged_second_chances


class Command(ServiceCommand):
    help = "Check the logs' chains, and that tables, lots, users and tokens agree with them."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument(
            "--checkpoint",
            action="append",
            default=[],
            type=Path,
            help="a kept checkpoint that its log must agree with (repeatable)",
        )

    def handle(self, *, checkpoint: list[Path], **options: Any) -> None:
        trust = Trust([key for key, _ in published_keys()] if checkpoint else [])
        try:
            check = RecordCheck([trust.checkpoint(path) for path in checkpoint])
        except Unsound as problem:
            raise CommandError(f"NOT SOUND: {problem}") from problem
        problems = 0
        for problem_text in check.problems():
            problems += 1
            self.say(problem_text)
        if problems:
            raise CommandError(f"NOT SOUND. {Message('Problems found: {count}.', count=problems)}")
        checked = Message(
            "Checked logs: {logs}, entries: {entries}, tables: {tables}, lots: {lots}.",
            **{kind: check.checked[kind] for kind in ("logs", "entries", "tables", "lots")},
        )
        self.stdout.write(f"SOUND. {checked}")
        for caution in unflagged_second_chances():
            self.say(caution)
