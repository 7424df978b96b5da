from collections.abc import Callable
from functools import wraps
from typing import Any

from django.conf import settings
from django.contrib import admin
from django.core.exceptions import BadRequest
from django.http import HttpRequest, HttpResponse
from django.template.response import TemplateResponse
from django.urls import URLPattern, URLResolver, path, reverse
from django.utils.translation import gettext_lazy as _

from plancatalog.accounts.models import LOT_READERS, User
from plancatalog.admin.people import sign_in
from plancatalog.admin.people.languages import choose_language
from plancatalog.admin.routes import LIST_PAGES, routes
from plancatalog.audit.signing import SigningKeyMissing
from plancatalog.values.refusals import Forbidden, NotFound, Refused

_REFUSALS = (
    (Forbidden, 403, _("Not allowed")),
    (NotFound, 404, _("Not found")),
    (Refused, 409, _("Not possible")),
    (SigningKeyMissing, 503, _("Not available")),
)


class Site(admin.AdminSite):
    site_header = site_title = "plancatalog"
    site_url = None
    enable_nav_sidebar = False
    login_form = sign_in.PasswordForm
    login_template = "admin/people/login.html"

    def __init__(self) -> None:
        super().__init__()
        for model, listing in LIST_PAGES.items():
            self.register(model, listing)

    def get_urls(self) -> list[URLResolver | URLPattern]:
        """None of Django's add, change, delete, history or autocomplete routes is among them."""
        guarded = [*routes(self), ("logout/", self.logout, "logout")]
        return [
            path("login/", self.login, name="login"),
            path("login/provider/", sign_in.to_provider, name="login_provider"),
            path("login/callback/", sign_in.from_provider, name="login_callback"),
            path("language/", choose_language, name="language"),
            *(path(route, self.admin_view(view), name=name) for route, view, name in guarded),
        ]

    def admin_view(self, view: Callable[..., Any], cacheable: bool = False) -> Any:
        @wraps(view)
        def explained(request: HttpRequest, **ids: Any) -> Any:
            if "%00" in request.GET.urlencode():
                raise BadRequest("The query has a NUL character.")
            try:
                return sign_in.detour(request) or view(request, **ids)
            except (Refused, SigningKeyMissing) as refusal:
                return self._refusal_page(request, refusal)

        return super().admin_view(explained, cacheable)

    def each_context(self, request: HttpRequest) -> dict[str, Any]:
        context = super().each_context(request)
        context["has_provider"] = bool(settings.OIDC_ISSUER)
        context["passwords_are_on"] = settings.PASSWORDS_ARE_ON
        if isinstance(user := request.user, User):
            context["sections"] = [
                (label, reverse(f"admin:{name}"))
                for label, name, offered in (
                    (_("Tables"), "tables", True),
                    (_("Schemes"), "schemes", user.authority_id is not None),
                    (_("Lots"), "lots", user.has_role(*LOT_READERS)),
                    (_("Statistics"), "statistics", user.has_role(*LOT_READERS)),
                    (_("Calculator"), "calculator", True),
                    (_("Campaigns"), "campaigns", user.has_role(*LOT_READERS)),
                    (_("Audit"), "audit", True),
                    (_("Users"), "users", user.is_superuser),
                    (_("Authorities"), "authorities", user.is_superuser),
                    (_("My tokens"), "tokens", True),
                    (_("My sign-in"), "sign_in", True),
                )
                if offered
            ]
        return context

    def get_app_list(self, request: HttpRequest, app_label: str | None = None) -> list[Any]:
        return []

    def _refusal_page(self, request: HttpRequest, refusal: Exception) -> HttpResponse:
        status, title = next((s, t) for kind, s, t in _REFUSALS if isinstance(refusal, kind))
        context = {**self.each_context(request), "title": title, "refusal": refusal}
        return TemplateResponse(request, "admin/refusal.html", context, status=status)
