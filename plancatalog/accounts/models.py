import uuid
from collections.abc import Iterable
from typing import Any

from django.contrib.auth.base_user import AbstractBaseUser, BaseUserManager
from django.contrib.auth.validators import UnicodeUsernameValidator
from django.core.validators import RegexValidator
from django.db import models
from django.utils import timezone
from django.utils.functional import Promise
from django.utils.translation import gettext_lazy as _

from plancatalog.evidence.chain import CATALOG_LOG, authority_log
from plancatalog.evidence.digests import digest
from plancatalog.language import Message
from plancatalog.values.refusals import Forbidden


class Role(models.TextChoices):
    AUTHOR = "author", _("author")
    APPROVER = "approver", _("approver")
    INSPECTOR = "inspector", _("inspector")
    AUDITOR = "auditor", _("auditor")


CATALOG_ROLES = (Role.AUTHOR, Role.APPROVER)
LOT_READERS = (Role.INSPECTOR, Role.AUDITOR)


def role_labels(roles: Iterable[str]) -> list[str | Promise]:
    return [Role(role).label for role in roles]


class Authority(models.Model):
    code = models.CharField(
        _("code"),
        max_length=50,
        unique=True,
        validators=[
            RegexValidator(
                r"\A[a-z0-9][a-z0-9-]*\Z", _("Use lower-case letters, digits and hyphens.")
            )
        ],
        help_text=_("Names the authority's audit log, so it never changes."),
    )
    name = models.CharField(_("name"), max_length=200)

    class Meta:
        verbose_name = _("authority")
        verbose_name_plural = _("authorities")

    def __str__(self) -> str:
        return self.name

    @property
    def log(self) -> str:
        return authority_log(self.code)


class User(AbstractBaseUser):
    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    username = models.CharField(
        _("username"), max_length=150, unique=True, validators=[UnicodeUsernameValidator()]
    )
    full_name = models.CharField(_("full name"), max_length=200, blank=True)
    language = models.CharField(max_length=20, blank=True, default="")  # Empty: the browser's.
    authority = models.ForeignKey(
        Authority, models.PROTECT, null=True, blank=True, verbose_name=_("authority")
    )
    # Kept on the row, so that signing in takes one query.
    roles = models.JSONField(default=list, blank=True)
    is_active = models.BooleanField(_("active"), default=True)
    is_superuser = models.BooleanField(
        _("administrator"),
        default=False,
        help_text=_("Manages people and tokens. Implies no role."),
    )

    objects = BaseUserManager["User"]()

    USERNAME_FIELD = "username"

    class Meta:
        verbose_name, verbose_name_plural = _("user"), _("users")

    def __str__(self) -> str:
        return self.username

    def has_role(self, *any_of: str) -> bool:
        return self.is_active and any(role in self.roles for role in any_of)

    def require_role(self, *any_of: str) -> None:
        if not self.has_role(*any_of):
            message = Message.plural(
                "This needs the role {roles}.",
                "This needs one of these roles: {roles}.",
                count=len(any_of),
                roles=role_labels(any_of),
            )
            raise Forbidden("missing_role", message)

    @property
    def own_log(self) -> str:
        """Where changes to this user are recorded."""
        return self.authority.log if self.authority else CATALOG_LOG

    @property
    def readable_logs(self) -> list[str]:
        if self.authority and self.has_role(*LOT_READERS):
            return [CATALOG_LOG, self.authority.log]
        return [CATALOG_LOG]

    # Everyone may enter the admin. Roles decide what is there, and Django's permissions nothing.

    @property
    def is_staff(self) -> bool:
        return self.is_active

    def has_perm(self, perm: str, obj: Any = None) -> bool:
        return False

    def has_module_perms(self, app_label: str) -> bool:
        return False


class Token(models.Model):
    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    user = models.ForeignKey(User, models.PROTECT, related_name="tokens")
    label = models.CharField(max_length=100, blank=True)
    digest = models.CharField(max_length=64, unique=True)
    read_only = models.BooleanField(default=False, db_default=False)
    issued_at = models.DateTimeField()
    expires_at = models.DateTimeField()
    revoked_at = models.DateTimeField(null=True, blank=True)

    catalog_head: str | None = None
    """Not stored: the hash that the catalogue's log ended in when this token signed in."""

    def __str__(self) -> str:
        return self.label or str(Message("Token of {user}", user=self.user))

    @property
    def is_valid(self) -> bool:
        return self.revoked_at is None and timezone.now() < self.expires_at


class Identity(models.Model):
    """Who a user is at an OpenID Connect provider. Names and e-mail addresses play no part."""

    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    user = models.OneToOneField(User, models.PROTECT, related_name="+")
    issuer = models.TextField()
    subject = models.CharField(max_length=255)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["issuer", "subject"], name="one_user_for_an_identity")
        ]

    def __str__(self) -> str:
        return self.subject


class SecondFactor(models.Model):
    """The key that a user's authenticator app shares with us, and their recovery codes."""

    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    user = models.OneToOneField(User, models.PROTECT, related_name="+")
    # Not encrypted with SECRET_KEY: no backup holds that, so a restore would lock everyone out.
    key = models.CharField(max_length=64)
    recovery_digests = models.JSONField(help_text="Of the recovery codes that are still unused.")
    last_step = models.BigIntegerField(help_text="The time step of the last code that was taken.")
    failures = models.PositiveIntegerField(default=0, help_text="Wrong codes in a row.")
    failed_at = models.DateTimeField(null=True, blank=True)

    def __str__(self) -> str:
        return str(self.user)

    @property
    def fingerprint(self) -> str:
        """Commits the log to the key and the unused codes, and gives neither away."""
        return digest({"key": self.key, "recovery_digests": self.recovery_digests})
