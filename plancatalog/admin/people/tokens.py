"""Everyone's own tokens, and for an administrator those of the people they manage."""

from typing import Any

from django import forms
from django.contrib import messages
from django.db.models import Q
from django.http import HttpResponse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from plancatalog.accounts import tokens
from plancatalog.accounts.models import Token, User
from plancatalog.admin.fields import WholeNumber
from plancatalog.admin.pages import Done, FormPage, Values, url
from plancatalog.admin.people.access import managed_user, managed_users
from plancatalog.language import Message
from plancatalog.values.refusals import NotFound


def _list_url(holder: User, viewer: User) -> str:
    return url("tokens") if holder == viewer else url("user_tokens", holder.pk)


class TokenForm(forms.Form):
    label = forms.CharField(
        label=_("Label"),
        max_length=100,
        required=False,
        help_text=_("Name the program that will use the token."),
    )
    days = WholeNumber(1, tokens.MAX_DAYS, label=_("Valid for (days)"), initial=tokens.DEFAULT_DAYS)
    read_only = forms.BooleanField(
        label=_("Read-only"),
        required=False,
        help_text=_("It can read, look plans up and calculate, but change nothing."),
    )


class Tokens(FormPage):
    template_name = "admin/people/tokens.html"
    form_class = TokenForm
    introduction = _("A token lets a program use the REST interface with its holder's roles.")
    button = _("Issue a token")
    message_level = messages.WARNING
    secret = ""

    def load(self) -> None:
        user_id = self.kwargs.get("id")
        self.holder = managed_user(user_id, self.user) if user_id else self.user
        self.title = Message("Tokens of {user}", user=self.holder)

    def get_context_data(self, **kwargs: Any) -> Values:
        return super().get_context_data(tokens=self.holder.tokens.order_by("-issued_at"), **kwargs)

    def perform(self, values: Values) -> Done:
        _token, self.secret = tokens.issue_token(user=self.holder, by=self.user, **values)
        repeated = Message(
            "That token was already issued, and is shown only once. If you missed it, revoke it."
        )
        return Done(repeated, _list_url(self.holder, self.user))

    def finish(self, done: Done) -> HttpResponse:
        """The secret goes straight into this one response: no session, cookie or row holds it."""
        if self.secret:
            return self.show(self.make_form(), secret=self.secret)
        return super().finish(done)


class RevokeToken(FormPage):
    form_class = forms.Form
    title, button = _("Revoke a token"), _("Revoke")

    def load(self) -> None:
        holders = Q(user=self.user)
        if self.user.is_superuser:
            holders |= Q(user__in=managed_users(self.user))
        try:
            self.token = Token.objects.select_related("user").get(holders, pk=self.kwargs["id"])
        except Token.DoesNotExist:
            raise NotFound("not_found", Message("You manage no token with this id.")) from None
        self.introduction = Message(
            "Whatever uses “{token}”, issued to {user} on {day}, is refused from now on.",
            token=self.token,
            user=self.token.user,
            day=timezone.localdate(self.token.issued_at),
        )

    def perform(self, values: Values) -> Done:
        tokens.revoke_token(token=self.token, by=self.user)
        return Done(Message("The token is revoked."), _list_url(self.token.user, self.user))
