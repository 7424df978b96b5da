"""A lot's page. Each step is that same page, with the step's form on it."""

from collections.abc import Iterator, Sequence
from typing import Any, ClassVar, NamedTuple

from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect

from plancatalog.accounts.models import Role
from plancatalog.admin.pages import Act, Done, NotYet, Page, Values, url
from plancatalog.admin.timeline import timeline
from plancatalog.admin.uploads import NOTHING_STORED, UploadPage
from plancatalog.audit.models import Entry
from plancatalog.documents import wording
from plancatalog.evidence.formats import Json
from plancatalog.language import Text
from plancatalog.lots import steps
from plancatalog.lots.access import get_lot, visible_lots
from plancatalog.lots.history.rules import flag_notice
from plancatalog.lots.models import Correction, Lot

_ITEMS_A_PAGE = 250
_RESULTS = {True: "conforming", False: "nonconforming", None: "no result"}


class Milestone(NamedTuple):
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
            milestones=_milestones(lot),
            offered=[
                (step.label, url(f"lot_{step.slug}", lot.pk), type(self) is step)
                for step in self.steps
                if may_act and step.applies_to(lot)
            ],
            redraws=[
                (other, flag_notice(lot, other)) for other in lot.redraw_of.order_by("sequence")
            ],
            cautions=[each for each in lot.cautions() if each.code != "flagged"],
            has_next_period=may_act and steps.allows(lot, steps.Step.NEXT_PERIOD),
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
    step: ClassVar[steps.Step]
    can_preview = False

    @classmethod
    def applies_to(cls, lot: Lot) -> bool:
        return steps.allows(lot, cls.step)

    def get(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        if not self.applies_to(self.lot):
            return redirect(url("lot", self.lot.pk))
        return super().get(request, *args, **kwargs)

    def done(self, message: Text | str, warnings: Sequence[Text | str] = ()) -> Done:
        if self.can_preview and "preview" in self.request.POST:
            raise NotYet(NOTHING_STORED, message, *warnings)
        return Done(str(message), url("lot", self.lot.pk), list(map(str, warnings)))


class UploadStep(UploadPage, Step):
    def done(self, message: Text | str, warnings: Sequence[Text | str] = ()) -> Done:
        self.require_confirmation(message, warnings)
        return super().done(message, warnings)


def _milestones(lot: Lot) -> list[Milestone]:
    planned, listed = lot.is_planned, bool(lot.items_digest)
    by_size = planned and not listed
    by_counts = by_size or (lot.tested and not lot.is_drawn)
    return [
        Milestone("Registered", True),
        *([] if by_size else [Milestone("List", listed)]),
        Milestone("Plan", planned),
        *([] if by_counts else [Milestone("Draw", lot.is_drawn)]),
        Milestone("Results", planned and not lot.decision.outstanding),
        Milestone("Verdict", bool(lot.verdict)),
    ]


def _in_words(lot: Lot) -> Values:
    if not lot.is_planned:
        return {}
    words = {"plan_in_words": wording.plan_in_words(lot.plan)}
    if lot.consumer_risk is not None:
        words["outcome_in_words"] = wording.outcome_in_words(
            lot.plan, lot.counts, lot.consumer_risk
        )
    return words


def _differences(correction: Correction) -> Iterator[tuple[str, object, object]]:
    before: Json = correction.before
    for key, after in correction.after.items():
        if key == "items":
            yield from ((i, _RESULTS[before[key][i]], _RESULTS[now]) for i, now in after.items())
        else:
            yield key.replace("_", " ").capitalize(), before[key], after
