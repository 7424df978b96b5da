from typing import Any

from django import forms
from django.contrib import admin
from django.db.models import QuerySet
from django.http import HttpRequest
from django.utils.translation import gettext_lazy as _

from plancatalog.accounts import people
from plancatalog.accounts.languages import report_language
from plancatalog.accounts.models import Authority
from plancatalog.admin.listing import ListPage, link
from plancatalog.admin.pages import Done, FormPage, Label, Values, signed_in, url
from plancatalog.admin.people.access import managed_authorities, managed_authority
from plancatalog.language import Message
from plancatalog.language.catalog import language_name
from plancatalog.schemes.access import schemes_are_required


class AuthorityListPage(ListPage):
    title = _("Authorities")
    list_display = ("authority", "code", "schemes", "letterhead", "language")

    def get_queryset(self, request: HttpRequest) -> QuerySet[Authority]:
        return managed_authorities(signed_in(request))

    def tools(self, request: HttpRequest) -> list[tuple[Label, str]]:
        if signed_in(request).authority:
            return []
        return [(_("Add an authority"), url("authority_add"))]

    @admin.display(description=_("authority"), ordering="name")
    def authority(self, authority: Authority) -> str:
        return link(authority, "authority", authority.code)

    @admin.display(description=_("Schemes"))
    def schemes(self, authority: Authority) -> str:
        required = _("Required") if schemes_are_required(authority) else _("Optional")
        return link(required, "authority_schemes", authority.code)

    @admin.display(description=_("Letterhead"))
    def letterhead(self, authority: Authority) -> str:
        return link(_("Address and time zone"), "authority_letterhead", authority.code)

    @admin.display(description=_("Language of reports"))
    def language(self, authority: Authority) -> str:
        name = language_name(report_language(authority)) or _("That of each reader")
        return link(name, "authority_language", authority.code)


class NameForm(forms.Form):
    name = forms.CharField(
        label=_("Name"), max_length=200, help_text=_("The name as it stands on reports.")
    )


class NewAuthorityForm(NameForm):
    code = Authority._meta.get_field("code").formfield(label=_("Code"))


class RenameForm(NameForm):
    shown_name = forms.CharField(widget=forms.HiddenInput, strip=False)


class AddAuthority(FormPage):
    title, button = _("Add an authority"), _("Add")
    form_class = NewAuthorityForm

    def load(self) -> None:
        people.require_administrator(self.user, None)

    def perform(self, values: Values) -> Done:
        authority = people.add_authority(by=self.user, **values)
        return Done(
            Message("Authority {authority} is added.", authority=authority), url("authorities")
        )


class RenameAuthority(FormPage):
    form_class = RenameForm

    def load(self) -> None:
        self.authority = managed_authority(self.kwargs["code"], self.user)
        self.title = Message("Rename {authority}", authority=self.authority)

    def make_form(self, **data: Any) -> forms.Form:
        name = self.authority.name
        return super().make_form(initial={"name": name, "shown_name": name}, **data)

    def perform(self, values: Values) -> Done:
        people.rename_authority(authority=self.authority, by=self.user, **values)
        return Done(Message("The authority is renamed."), url("authorities"))
