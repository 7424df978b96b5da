from typing import Any

from django.contrib import admin
from django.http import HttpRequest, HttpResponse
from django.utils.html import format_html

from plancatalog.admin.pages import Label, url


def link(text: object, name: str, *ids: object) -> str:
    return format_html('<a href="{}">{}</a>', url(name, *ids), text)


class ListPage(admin.ModelAdmin):  # type: ignore[type-arg]
    """Django's change list and nothing else of a ModelAdmin. `get_queryset` guards it."""

    title: Label
    change_list_template = "admin/listing.html"
    actions = None
    list_display_links = None
    list_per_page = 50
    show_facets = admin.ShowFacets.NEVER

    def tools(self, request: HttpRequest) -> list[tuple[Label, str]]:
        """The label and address of each button above the list."""
        return []

    def has_view_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return True

    def lookup_allowed(self, lookup: str, value: str, request: HttpRequest | None = None) -> bool:
        """Django would allow any column, and so `?password__startswith=`."""
        offered = (f if isinstance(f, str) else vars(f)["parameter_name"] for f in self.list_filter)
        return lookup.removesuffix("__exact") in offered

    def changelist_view(
        self, request: HttpRequest, extra_context: dict[str, Any] | None = None
    ) -> HttpResponse:
        context = {"title": self.title, "tools": self.tools(request), **(extra_context or {})}
        return super().changelist_view(request, context)
