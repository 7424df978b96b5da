"""An administrator binds a user to an identity at the provider, or unbinds them."""

from typing import Any

from django import forms
from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext_lazy as _

from plancatalog.accounts import identities
from plancatalog.admin.pages import Done, FormPage, Values, url
from plancatalog.admin.people.access import managed_user
from plancatalog.language import Message


class SubjectForm(forms.Form):
    subject = forms.CharField(
        label=_("Subject"),
        max_length=identities.MAX_SUBJECT_LENGTH,
        help_text=_(
            "The provider's lasting id of the person (“sub”). They are shown it when they try to "
            "sign in while they are not bound."
        ),
    )


class ShownIdentityForm(forms.Form):
    shown_id = forms.UUIDField(widget=forms.HiddenInput)


class BindIdentity(FormPage):
    form_class = SubjectForm
    button = _("Bind")

    def load(self) -> None:
        self.holder = managed_user(self.kwargs["id"], self.user)
        self.title = Message("Bind an identity to {user}", user=self.holder)
        self.introduction = Message(
            "Whoever has this subject at {issuer} can then sign in as {user}.",
            issuer=settings.OIDC_ISSUER,
            user=self.holder,
        )

    def get(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        if identities.identity_of(self.holder) or not settings.OIDC_ISSUER:
            return redirect(url("user", self.holder.pk))
        return super().get(request)

    def perform(self, values: Values) -> Done:
        identities.bind_identity(user=self.holder, by=self.user, **values)
        return Done(Message("The identity is bound."), url("user", self.holder.pk))


class UnbindIdentity(FormPage):
    form_class = ShownIdentityForm
    button = _("Unbind")

    def load(self) -> None:
        self.holder = managed_user(self.kwargs["id"], self.user)
        self.title = Message("Unbind the identity of {user}", user=self.holder)

    def get(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        identity = identities.identity_of(self.holder)
        if identity is None:
            return redirect(url("user", self.holder.pk))
        self.introduction = Message(
            "The identity {subject} at {issuer} can then no longer sign in, and its sessions end.",
            subject=identity.subject,
            issuer=identity.issuer,
        )
        return self.show(self.make_form(initial={"shown_id": identity.pk}))

    def perform(self, values: Values) -> Done:
        identities.unbind_identity(user=self.holder, by=self.user, **values)
        return Done(Message("The identity is unbound."), url("user", self.holder.pk))
