"""What the pages share: the admin's frame, and turning a form into one call of a service."""

import hashlib
import json
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from typing import Any
from uuid import UUID, uuid4

from django import forms
from django.contrib import admin, messages
from django.contrib.admin.helpers import AdminForm
from django.core.exceptions import BadRequest
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import redirect
from django.urls import reverse
from django.utils.crypto import salted_hmac
from django.utils.functional import Promise
from django.utils.http import url_has_allowed_host_and_scheme
from django.utils.translation import gettext_lazy as _
from django.views.generic import TemplateView

from compute import InvalidArgument
from plancatalog.accounts.models import User
from plancatalog.documents.reading import UnreadableFile
from plancatalog.idempotency.once import once
from plancatalog.language import Message, Text
from plancatalog.values.refusals import NotFound, Refused, explained

Values = dict[str, Any]
Label = str | Promise | Text

_SENT_BEFORE = Message(
    "This form was already sent, with other values. To do this too, send it again."
)


def signed_in(request: HttpRequest) -> User:
    assert isinstance(request.user, User)
    return request.user


def url(name: str, *ids: object) -> str:
    return reverse(f"admin:{name}", args=ids)


def own_address_or_home(address: str) -> str:
    """So that a link from elsewhere cannot send the user on to another site."""
    is_ours = address.isprintable() and url_has_allowed_host_and_scheme(address, allowed_hosts=None)
    return address if is_ours else url("index")


def require_format(file_format: str, offered: Collection[str]) -> str:
    if file_format not in offered:
        raise NotFound(
            "not_found", Message("This download comes as {formats}.", formats=list(offered))
        )
    return file_format


class Page(TemplateView):
    title: Label = ""
    roles: Sequence[str] = ()

    @property
    def user(self) -> User:
        return signed_in(self.request)

    def dispatch(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponseBase:
        if self.roles:
            self.user.require_role(*self.roles)
        self.load()
        return super().dispatch(request, *args, **kwargs)

    def load(self) -> None:
        """Fetch what the page is about, or refuse."""

    def get_context_data(self, **kwargs: Any) -> Values:
        return {**admin.site.each_context(self.request), "title": self.title, **kwargs}


@dataclass(frozen=True)
class Done:
    message: Label
    next_url: str
    warnings: Sequence[Label] = ()

    def as_json(self) -> Values:
        """The answer as it is shown, which a repeat of the form gets again."""
        warnings = list(map(str, self.warnings))
        return {"message": str(self.message), "next_url": self.next_url, "warnings": warnings}


class ShowFormAgain(Exception):
    """Undo what was done, and show the form again with these sentences."""


class FormPage(Page):
    """A form whose `perform` calls a service. However often it is sent, that happens once."""

    template_name = "admin/form_page.html"
    form_class: type[forms.Form]
    introduction: Label = ""
    button: Label = _("Save")
    message_level = messages.SUCCESS

    def perform(self, values: Values) -> Done:
        raise NotImplementedError

    def make_form(self, **data: Any) -> forms.Form:
        return self.form_class(**data)

    def get(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        return self.show(self.make_form())

    def post(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        form = self.make_form(data=request.POST, files=request.FILES)

        # Validated inside `once`: for a repeat, the first sending has changed what is valid.
        def change() -> Values:
            if not form.is_valid():
                raise ShowFormAgain
            return self.perform(dict(form.cleaned_data)).as_json()

        try:
            answer, _replayed = once(
                change, user=self.user, key=_submission(request), fingerprint=_fingerprint(request)
            )
        except ShowFormAgain as again:
            return self.show(form, preview=again.args)
        except (Refused, InvalidArgument, UnreadableFile) as refusal:
            add_refusal(form, refusal)
            return self.show(form)
        return self.finish(Done(**answer))

    def show(self, form: forms.Form, **context: Any) -> HttpResponse:
        context |= {"form": form, "fieldsets": laid_out(form), "submission": uuid4()}
        return self.render_to_response(self.get_context_data(view=self, **context))

    def finish(self, done: Done) -> HttpResponse:
        messages.add_message(self.request, self.message_level, str(done.message))
        for warning in done.warnings:
            messages.warning(self.request, str(warning))
        return redirect(done.next_url)


def add_refusal(form: forms.Form, refusal: Exception) -> None:
    if isinstance(refusal, UnreadableFile):
        field, sentences = "file", [str(problem.message) for problem in refusal.problems]
    elif getattr(refusal, "code", None) == "idempotency_key_reused":
        field, sentences = "", [str(_SENT_BEFORE)]
    else:
        field = getattr(refusal, "field", None) or getattr(refusal, "argument", "")
        sentences = [str(explained(refusal) if isinstance(refusal, InvalidArgument) else refusal)]
    visible = any(bound.name == field for bound in form.visible_fields())
    for sentence in sentences:
        form.add_error(field if visible else None, sentence)


def laid_out(form: forms.Form) -> AdminForm:
    """A form's `seldom_needed` fields are folded away, unless one has been filled in."""
    names = [bound.name for bound in form.visible_fields()]
    seldom = [name for name in names if name in getattr(form, "seldom_needed", ())]
    fieldsets: list[Any] = [(None, {"fields": [name for name in names if name not in seldom]})]
    if seldom:
        in_use = form.is_bound and not set(seldom).isdisjoint(form.changed_data)
        classes = [] if in_use else ["collapse"]
        fieldsets.append((_("More options"), {"fields": seldom, "classes": classes}))
    return AdminForm(form, fieldsets, {})  # type: ignore[arg-type]


def _submission(request: HttpRequest) -> str:
    try:
        return f"admin:{UUID(request.POST.get('submission', ''))}"
    except ValueError:
        raise BadRequest(Message("The form has no submission key.")) from None


def _fingerprint(request: HttpRequest) -> str:
    """Keyed, because the values may hold a password."""
    values: Values = {k: v for k, v in request.POST.lists() if k != "csrfmiddlewaretoken"}
    for upload in request.FILES.getlist("file"):
        values["file"] = [hashlib.sha256(chunk).hexdigest() for chunk in upload.chunks()]
        upload.seek(0)
    meaning = json.dumps([request.path, values], sort_keys=True)
    return salted_hmac(__name__, meaning, algorithm="sha256").hexdigest()
