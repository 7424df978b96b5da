"""Pages that take a file. They show how it was read, and store it only when that is confirmed.

The server keeps nothing in between, for a list may name customers. The browser holds on to the
file and sends it again: see `sendKeepingFile` in admin.js.
"""

import hashlib
from collections.abc import Callable, Sequence
from typing import Any, TypeVar

from django import forms
from django.http import HttpResponse
from django.utils.translation import gettext_lazy as _

from plancatalog.admin.pages import Done, FormPage, ShowFormAgain, Values
from plancatalog.documents import reading
from plancatalog.documents.reading import Choice, Reading, UnreadableFile
from plancatalog.language import Message

NOTHING_STORED = Message("Nothing is stored yet. This would be the outcome:")
_Read = TypeVar("_Read", bound=Reading)
_ROLES = {
    "identifier": _("Meter number"),
    "result": _("Result"),
    "test_point": _("Test point"),
    "error": _("Error of measurement"),
    "defect": _("Defect"),
    "lot": _("Lot"),
    "official_number": _("Official number"),
    "owner": _("Owner"),
    "manufacturer": _("Manufacturer"),
    "model": _("Model"),
    "year": _("Year of manufacture"),
    "first": _("First lot size"),
    "last": _("Last lot size"),
    "lot_sizes": _("Lot sizes"),
    "plan": _("Plan"),
    "sample_size": _("Sample size"),
    "remaining_size": _("Remaining size"),
    "acceptance_number": _("Acceptance number"),
    "cumulative_size": _("Sample size of all stages so far"),
    "own_size": _("Sample size of one stage"),
    "stage": _("Stage"),
    "rejection_number": _("Rejection number"),
    "both_numbers": _("Acceptance and rejection number"),
}


class UploadPage(FormPage):
    """`perform` calls `read_file`, and then `require_confirmation` with what would be done."""

    summary: reading.Summary | None = None
    file_warnings: Sequence[object] = ()
    _token = ""  # Stands for the file and the options with which it was read.
    _choices: Sequence[Choice] = ()

    def read_file(self, reader: Callable[..., _Read], values: Values) -> _Read:
        options = {name: values[name] for name in reading.OPTIONS if values.get(name)}
        try:
            read = reader(values["file"], **options)
        except UnreadableFile as error:
            self._choices = [problem.choice for problem in error.problems if problem.choice]
            raise
        token = hashlib.sha256(values["file"])
        token.update(ascii((options, read.summary)).encode())
        self.summary, self._token = read.summary, token.hexdigest()
        return read

    @property
    def is_confirmed(self) -> bool:
        return self.request.POST.get("shown") == self._token and "preview" not in self.request.POST

    def require_confirmation(self, outcome: object, warnings: Sequence[object]) -> None:
        """Undoes what was done with a file whose reading the user has not yet seen."""
        if self.summary and not self.is_confirmed:
            self.button = _("Confirm and store")
            self.file_warnings = warnings
            raise ShowFormAgain(NOTHING_STORED, outcome)

    def show(self, form: forms.Form, **context: Any) -> HttpResponse:
        for choice in self._choices:
            _offer(form, choice)
        if self.summary:
            context |= {
                "summary": self.summary,
                "columns_used": [(_ROLES[each.role], each) for each in self.summary.columns],
                "shown": "" if form.errors else self._token,
            }
        return super().show(form, **context)

    def finish(self, done: Done) -> HttpResponse:
        response = super().finish(done)
        if "X-Keeps-File" in self.request.headers:
            # A script cannot see where a redirect leads without using up that page's messages.
            response.status_code = 204
        return response


def _offer(form: Any, choice: Choice) -> None:
    """Turns an option's field into a choice among its candidates, next to the file."""
    if field := form.fields.get(choice.option):
        field.widget = forms.RadioSelect(choices=choice.candidates)
        form[choice.option].help_text = ""
        form.seldom_needed = [name for name in form.seldom_needed if name != choice.option]
        form.order_fields(["file", choice.option])
