"""Everyone's own tokens, and for an administrator those of the people they manage."""

from typing import Any

from django import forms
from django.contrib import messages
from django.db.models import Q
from django.http import HttpResponse
from django.shortcuts import redirect

from plancatalog.accounts import tokens
from plancatalog.accounts.models import Token, User
from plancatalog.admin.fields import WholeNumber
from plancatalog.admin.pages import Done, FormPage, Values, url
from plancatalog.admin.people.access import managed_user, managed_users
from plancatalog.values.refusals import NotFound


def _list_url(holder: User, viewer: User) -> str:
    return url("tokens") if holder == viewer else url("user_tokens", holder.pk)


class TokenForm(forms.Form):
    label = forms.CharField(max_length=100, required=False, help_text="What will use it.")
    days = WholeNumber(1, tokens.MAX_DAYS, label="Valid for (days)", initial=tokens.DEFAULT_DAYS)


class Tokens(FormPage):
    template_name = "admin/people/tokens.html"
    form_class = TokenForm
    introduction = "A token lets a program use the REST interface with its holder's roles."
    button = "Issue a token"
    secret = ""

    def load(self) -> None:
        user_id = self.kwargs.get("id")
        self.holder = managed_user(user_id, self.user) if user_id else self.user
        self.title = f"Tokens of {self.holder}"

    def get_context_data(self, **kwargs: Any) -> Values:
        return super().get_context_data(tokens=self.holder.tokens.order_by("-issued_at"), **kwargs)

    def perform(self, values: Values) -> Done:
        _, self.secret = tokens.issue_token(user=self.holder, by=self.user, **values)
        return Done(
            "That token was already issued, and is shown only once. If you missed it, revoke it.",
            _list_url(self.holder, self.user),
        )

    def finish(self, done: Done) -> HttpResponse:
        """The secret goes straight into this one response: no session, cookie or row holds it."""
        if self.secret:
            return self.show(self.make_form(), secret=self.secret)
        messages.warning(self.request, str(done.message))
        return redirect(done.next_url)


class RevokeToken(FormPage):
    form_class = forms.Form
    title, button = "Revoke a token", "Revoke"

    def load(self) -> None:
        holders = Q(user=self.user)
        if self.user.is_superuser:
            holders |= Q(user__in=managed_users(self.user))
        try:
            self.token = Token.objects.select_related("user").get(holders, pk=self.kwargs["id"])
        except Token.DoesNotExist:
            raise NotFound("not_found", "You manage no token with this id.") from None
        self.introduction = (
            f"Whatever uses “{self.token}”, issued to {self.token.user} on "
            f"{self.token.issued_at:%Y-%m-%d}, is refused from now on."
        )

    def perform(self, values: Values) -> Done:
        tokens.revoke_token(token=self.token, by=self.user)
        return Done("The token is revoked.", _list_url(self.token.user, self.user))
