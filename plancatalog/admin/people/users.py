from typing import Any

from django import forms
from django.contrib import admin
from django.db.models import QuerySet
from django.http import HttpRequest
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from plancatalog.accounts import people
from plancatalog.accounts.models import Role, User, role_labels
from plancatalog.admin.listing import ListPage, link
from plancatalog.admin.pages import Done, FormPage, Label, Values, signed_in, url
from plancatalog.admin.people.access import managed_authorities, managed_user, managed_users
from plancatalog.admin.people.passwords import NewPasswordForm
from plancatalog.admin.people.second_factors import ways_in
from plancatalog.language import Message, as_text

_ROLES = (
    (Role.AUTHOR, _("Author: proposes tables")),
    (Role.APPROVER, _("Approver: approves, rejects and withdraws tables")),
    (Role.INSPECTOR, _("Inspector: works on the authority's lots")),
    (Role.AUDITOR, _("Auditor: reads the authority's lots and log")),
)


class UserListPage(ListPage):
    title = _("Users")
    list_display = ("user", "full_name", "authority", "role_names", "active", "administrator")
    list_filter = ("is_active", "is_superuser")
    search_fields = ("username", "full_name", "authority__name")
    ordering = ("username",)

    def get_queryset(self, request: HttpRequest) -> QuerySet[User]:
        return managed_users(signed_in(request))

    def tools(self, request: HttpRequest) -> list[tuple[Label, str]]:
        return [(_("Add a user"), url("user_add"))]

    @admin.display(description=_("user"), ordering="username")
    def user(self, user: User) -> str:
        return link(user, "user", user.pk)

    @admin.display(description=_("roles"))
    def role_names(self, user: User) -> str:
        return as_text(role_labels(user.roles))

    # In words, since Django's icons read "True" and "False" in every language.

    @admin.display(description=_("active"), ordering="is_active")
    def active(self, user: User) -> str:
        return gettext("yes") if user.is_active else gettext("no")

    @admin.display(description=_("administrator"), ordering="is_superuser")
    def administrator(self, user: User) -> str:
        return gettext("yes") if user.is_superuser else gettext("no")


class UserForm(forms.Form):
    username = forms.CharField(label=_("Username"), max_length=150)
    full_name = forms.CharField(label=_("Full name"), max_length=200, required=False)
    roles = forms.MultipleChoiceField(
        label=_("Roles"), choices=_ROLES, required=False, widget=forms.CheckboxSelectMultiple
    )
    is_superuser = forms.BooleanField(
        label=_("Administrator"),
        required=False,
        help_text=_("Manages people and tokens. Implies no role."),
    )

    def clean_username(self) -> str:
        """As the sign-in form will spell it."""
        return User.normalize_username(str(self.cleaned_data["username"]))


class NewUserForm(NewPasswordForm, UserForm):
    pass


class ExistingUserForm(UserForm):
    is_active = forms.BooleanField(
        label=_("Active"),
        required=False,
        help_text=_("Nobody is deleted. An inactive user can neither sign in nor use a token."),
    )
    shown_version = forms.CharField(widget=forms.HiddenInput)


class AddUser(FormPage):
    title, button = _("Add a user"), _("Add")
    form_class = NewUserForm
    introduction = _(
        "A user never changes authority. Leave the password empty for a program, or for a "
        "person who signs in through an identity provider."
    )

    def load(self) -> None:
        self.authorities = managed_authorities(self.user)

    def make_form(self, **data: Any) -> forms.Form:
        form = super().make_form(**data)
        own = self.user.authority
        form.fields["authority"] = forms.ModelChoiceField(
            self.authorities,
            label=_("Authority"),
            required=bool(own),
            empty_label=None if own else _("No authority"),
        )
        form.fields["password"].required = form.fields["again"].required = False
        form.order_fields(["username", "full_name", "authority"])
        return form

    def perform(self, values: Values) -> Done:
        del values["again"]
        values["password"] = values["password"] or None
        user = people.add_user(by=self.user, **values)
        return Done(Message("User {user} is added.", user=user), url("user", user.pk))


class ChangeUser(FormPage):
    template_name = "admin/people/user.html"
    form_class = ExistingUserForm

    def load(self) -> None:
        self.subject = managed_user(self.kwargs["id"], self.user)
        self.title = Message("User {user}", user=self.subject)
        if authority := self.subject.authority:
            self.introduction = Message("Authority: {authority}.", authority=authority)
        else:
            self.introduction = _("This user belongs to no authority.")

    def get_context_data(self, **kwargs: Any) -> Values:
        return super().get_context_data(**ways_in(self.subject), **kwargs)

    def make_form(self, **data: Any) -> forms.Form:
        initial = forms.model_to_dict(self.subject, fields=ExistingUserForm.base_fields)
        initial["shown_version"] = people.version_of(self.subject)
        return super().make_form(initial=initial, **data)

    def perform(self, values: Values) -> Done:
        user = people.change_user(user=self.subject, by=self.user, **values)
        return Done(Message("User {user} is saved.", user=user), url("users"))
