from typing import Any

from django import forms
from django.contrib import admin
from django.db.models import QuerySet
from django.http import HttpRequest

from plancatalog.accounts import people
from plancatalog.accounts.models import Role, User
from plancatalog.admin.listing import ListPage, link
from plancatalog.admin.pages import Done, FormPage, Values, signed_in, url
from plancatalog.admin.people.access import managed_authorities, managed_user, managed_users
from plancatalog.admin.people.passwords import NewPasswordForm

_ROLES = (
    (Role.AUTHOR, "Author: proposes tables"),
    (Role.APPROVER, "Approver: approves, rejects and withdraws tables"),
    (Role.INSPECTOR, "Inspector: works on the authority's lots"),
    (Role.AUDITOR, "Auditor: reads the authority's lots and log"),
)


class UserListPage(ListPage):
    title = "Users"
    list_display = ("user", "full_name", "authority", "role_names", "is_active", "is_superuser")
    list_filter = ("is_active", "is_superuser")
    search_fields = ("username", "full_name", "authority__name")
    ordering = ("username",)

    def get_queryset(self, request: HttpRequest) -> QuerySet[User]:
        return managed_users(signed_in(request))

    def tools(self, request: HttpRequest) -> list[tuple[str, str]]:
        return [("Add a user", url("user_add"))]

    @admin.display(ordering="username")
    def user(self, user: User) -> str:
        return link(user, "user", user.pk)

    @admin.display(description="roles")
    def role_names(self, user: User) -> str:
        return ", ".join(user.roles)


class UserForm(forms.Form):
    username = forms.CharField(max_length=150)
    full_name = forms.CharField(max_length=200, required=False)
    roles = forms.MultipleChoiceField(
        choices=_ROLES, required=False, widget=forms.CheckboxSelectMultiple
    )
    is_superuser = forms.BooleanField(
        label="Administrator",
        required=False,
        help_text="Manages people and tokens. Implies no role.",
    )

    def clean_username(self) -> str:
        """As the sign-in form will spell it."""
        return User.normalize_username(str(self.cleaned_data["username"]))


class NewUserForm(NewPasswordForm, UserForm):
    pass


class ExistingUserForm(UserForm):
    is_active = forms.BooleanField(
        label="Active",
        required=False,
        help_text="Nobody is deleted. An inactive user can use neither password nor token.",
    )
    shown_version = forms.CharField(widget=forms.HiddenInput)


class AddUser(FormPage):
    title, button = "Add a user", "Add"
    form_class = NewUserForm
    introduction = "A user never changes authority. One without a password can only use tokens."

    def load(self) -> None:
        self.authorities = managed_authorities(self.user)

    def make_form(self, **data: Any) -> forms.Form:
        form, own = super().make_form(**data), self.user.authority
        form.fields["authority"] = forms.ModelChoiceField(
            self.authorities, required=bool(own), empty_label=None if own else "None"
        )
        form.fields["password"].required = form.fields["again"].required = False
        form.order_fields(["username", "full_name", "authority"])
        return form

    def perform(self, values: Values) -> Done:
        del values["again"]
        values["password"] = values["password"] or None
        user = people.add_user(by=self.user, **values)
        return Done(f"User {user} is added.", url("user", user.pk))


class ChangeUser(FormPage):
    template_name = "admin/people/user.html"
    form_class = ExistingUserForm

    def load(self) -> None:
        self.subject = managed_user(self.kwargs["id"], self.user)
        self.title = f"User {self.subject}"
        self.introduction = f"Authority: {self.subject.authority or 'none'}."

    def make_form(self, **data: Any) -> forms.Form:
        initial = forms.model_to_dict(self.subject, fields=ExistingUserForm.base_fields)
        initial["shown_version"] = people.version_of(self.subject)
        return super().make_form(initial=initial, **data)

    def perform(self, values: Values) -> Done:
        user = people.change_user(user=self.subject, by=self.user, **values)
        return Done(f"User {user} is saved.", url("users"))
