"""A lot's page. Each step is that same page, with the step's form on it."""

from collections.abc import Iterator, Sequence
from typing import Any, ClassVar, NamedTuple

from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect

from plancatalog.accounts.models import Role
from plancatalog.admin.pages import Act, Done, NotYet, Page, Values, url
from plancatalog.admin.timeline import timeline
from plancatalog.audit.models import Entry
from plancatalog.documents import wording
from plancatalog.evidence.formats import Json
from plancatalog.lots.access import get_lot, visible_lots
from plancatalog.lots.links import redraw_notice
from plancatalog.lots.models import Correction, Lot

_ITEMS_A_PAGE = 250
_RESULTS = {True: "conforming", False: "nonconforming", None: "no result"}


class Stage(NamedTuple):
    name: str
    reached: bool


class LotPage(Page):
    template_name = "admin/lots/lot.html"
    steps: Sequence[type["Step"]] = ()

    def load(self) -> None:
        self.lot = get_lot(self.kwargs["id"], self.user)
        self.title = f"Lot {self.lot}"

    def get_context_data(self, **kwargs: Any) -> Values:
        lot, related = self.lot, visible_lots(self.user).order_by("sequence")
        entries = Entry.objects.filter(log=lot.authority.log, lot=lot.pk).order_by("sequence")
        corrections = lot.corrections.select_related("proposed_entry", "settled_entry")
        may_act = self.user.has_role(Role.INSPECTOR)
        return super().get_context_data(
            lot=lot,
            stages=_stages(lot),
            offered=[
                (step.label, url(f"lot_{step.slug}", lot.pk), type(self) is step)
                for step in self.steps
                if may_act and step.applies_to(lot)
            ],
            redraws=[(other, redraw_notice(other)) for other in lot.redraw_of.order_by("sequence")],
            next_lots=related.filter(previous_lot=lot),
            corrections=[
                (correction, list(_differences(correction)))
                for correction in corrections.order_by("proposed_entry__sequence")
            ],
            page=Paginator(lot.drawn_items.all(), _ITEMS_A_PAGE).get_page(
                self.request.GET.get("page")
            ),
            timeline=timeline(entries),
            **_in_words(lot),
            **kwargs,
        )


class Step(LotPage, Act):
    roles = [Role.INSPECTOR]
    slug: ClassVar[str]
    label: ClassVar[str]
    can_preview = False

    @staticmethod
    def applies_to(lot: Lot) -> bool:
        """Whether to offer the step. The service decides whether it may be taken."""
        raise NotImplementedError

    def get(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        if not self.applies_to(self.lot):
            return redirect(url("lot", self.lot.pk))
        return super().get(request, *args, **kwargs)

    def done(self, message: str, warnings: Sequence[str] = ()) -> Done:
        if self.can_preview and "preview" in self.request.POST:
            again = ["Choose the file again to go on."] if self.request.FILES else []
            raise NotYet(
                "Nothing is stored yet. This would be the outcome:", message, *warnings, *again
            )
        return Done(message, url("lot", self.lot.pk), warnings)


def _stages(lot: Lot) -> list[Stage]:
    planned, listed = hasattr(lot, "application"), bool(lot.items_digest)
    by_size = planned and not listed
    by_counts = by_size or (lot.tested and not lot.is_drawn)
    return [
        Stage("Registered", True),
        *([] if by_size else [Stage("List", listed)]),
        Stage("Plan", planned),
        *([] if by_counts else [Stage("Draw", lot.is_drawn)]),
        Stage(
            "Results", planned and (lot.tested == lot.application.sample_size or bool(lot.verdict))
        ),
        Stage("Verdict", bool(lot.verdict)),
    ]


def _in_words(lot: Lot) -> Values:
    if not hasattr(lot, "application"):
        return {}
    plan = lot.application.as_json()
    words = {"plan_in_words": wording.plan_in_words(plan)}
    if lot.consumer_risk is not None:
        words["risk_in_words"] = wording.risk_sentence(
            plan["lot_size"] - plan["spares"] - lot.tested,
            plan["lq_percent"],
            lot.consumer_risk,
            plan["risk_limit_percent"],
        )
    return words


def _differences(correction: Correction) -> Iterator[tuple[str, object, object]]:
    before: Json = correction.before
    for key, after in correction.after.items():
        if key == "items":
            yield from ((i, _RESULTS[before[key][i]], _RESULTS[now]) for i, now in after.items())
        else:
            yield key.replace("_", " ").capitalize(), before[key], after
