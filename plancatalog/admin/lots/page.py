"""A lot's page. Each step is that same page, with the step's form on it."""

from collections.abc import Iterator, Sequence
from typing import Any, ClassVar, NamedTuple

from django import forms
from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.template.response import TemplateResponse
from django.utils import timezone

from plancatalog.accounts.letterhead import letterhead_of
from plancatalog.accounts.models import Role
from plancatalog.admin.audit import timeline
from plancatalog.admin.pages import Done, FormPage, Label, Page, ShowFormAgain, Values, url
from plancatalog.admin.uploads import NOTHING_STORED, UploadPage
from plancatalog.audit.models import Entry
from plancatalog.documents import wording
from plancatalog.documents.scheme_wording import (
    extension_name,
    extensions_in_words,
    readings_at,
    remark_on,
    result_in_words,
)
from plancatalog.language import Message, Sentences, Text, as_text, in_zone
from plancatalog.lots import judging, steps
from plancatalog.lots.access import get_lot, visible_lots
from plancatalog.lots.history.rules import flag_notice
from plancatalog.lots.models import Correction, DrawnItem, Lot
from plancatalog.schemes.access import entries_about
from plancatalog.schemes.events import SchemeApproved
from plancatalog.values import terms
from plancatalog.values.plans import Decision
from plancatalog.values.results import CorrectedValues, Counts
from plancatalog.values.standings import followed

_ITEMS_A_PAGE = 250


class Milestone(NamedTuple):
    name: Message
    reached: bool


class LotPage(Page):
    template_name = "admin/lots/lot.html"
    steps: Sequence[type["StepPage"]] = ()

    def load(self) -> None:
        self.lot = get_lot(self.kwargs["id"], self.user)
        self.title = Message("Lot {lot}", lot=self.lot)

    def render_to_response(self, context: Values, **options: Any) -> HttpResponse:
        """At once, while the authority's time zone holds."""
        zone = letterhead_of(self.lot.authority).zone
        with in_zone(zone), timezone.override(zone):
            return TemplateResponse(self.request, self.get_template_names(), context).render()

    def get_context_data(self, **kwargs: Any) -> Values:
        lot, related = self.lot, visible_lots(self.user).order_by("sequence")
        entries = Entry.objects.filter(log=lot.authority.log, lot=lot.pk).order_by("sequence")
        corrections = lot.corrections.select_related("proposed_entry", "settled_entry")
        page = Paginator(lot.drawn_items.all(), _ITEMS_A_PAGE).get_page(
            self.request.GET.get("page")
        )
        drawn = [_drawn_line(item, lot) for item in page]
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
            next_lots=[
                (each, terms.LOT_STATES[each.state]) for each in related.filter(previous_lot=lot)
            ],
            corrections=[
                (correction, list(_differences(correction)))
                for correction in corrections.order_by("proposed_entry__sequence")
            ],
            page=page,
            drawn=drawn,
            has_remarks=any(line["remark"] for line in drawn),
            timeline=timeline(entries),
            **_in_words(lot),
            **kwargs,
        )


class StepPage(LotPage, FormPage):
    roles = [Role.INSPECTOR]
    slug: ClassVar[str]
    label: ClassVar[Label]
    step: ClassVar[steps.Step]
    can_preview = False
    can_decide = False
    _warning: Message | None = None

    @classmethod
    def applies_to(cls, lot: Lot) -> bool:
        return steps.allows(lot, cls.step)

    def get(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        if not self.applies_to(self.lot):
            return redirect(url("lot", self.lot.pk))
        return super().get(request, *args, **kwargs)

    def done(self, message: Text | str, warnings: Sequence[Text | str] = ()) -> Done:
        if self.can_preview and "preview" in self.request.POST:
            raise ShowFormAgain(NOTHING_STORED, message, *warnings)
        return Done(message, url("lot", self.lot.pk), warnings)

    def warn_first(self, warning: Message, *, button: Label) -> None:
        """Undoes the step, unless its form has shown the warning."""
        if "warned" not in self.request.POST:
            self._warning, self.button = warning, button
            raise ShowFormAgain

    def show(self, form: forms.Form, **context: Any) -> HttpResponse:
        return super().show(form, warning=self._warning, **context)

    def finish(self, done: Done) -> HttpResponse:
        if self.can_decide and get_lot(self.lot.pk, self.user).verdict == "rejected":
            self.message_level = messages.ERROR
        return super().finish(done)


class UploadStepPage(UploadPage, StepPage):
    def done(self, message: Text | str, warnings: Sequence[Text | str] = ()) -> Done:
        self.require_confirmation(message, warnings)
        return super().done(message, warnings)


def lacks_validity(lot: Lot) -> bool:
    """Under a scheme the date is not the inspector's to give."""
    return lot.verdict == "accepted" and not (lot.valid_until or lot.scheme)


def _drawn_line(item: DrawnItem, lot: Lot) -> Values:
    role, result = terms.ITEM_ROLES[item.role], item.result
    if item.replaced_by:
        role = Message("replaced with {spare}", spare=item.replaced_by)
    readings = [readings_at(result, point.name) for point in lot.rules.test_points]
    remark = remark_on(result) if readings else result.defect
    return {"item": item, "role": role, "readings": readings, "remark": remark}


def _milestones(lot: Lot) -> list[Milestone]:
    milestones = [Milestone(Message("Registered"), True)]
    by_size = lot.is_planned and not lot.items_digest
    if not by_size:
        milestones.append(Milestone(Message("List"), bool(lot.items_digest)))
    milestones.append(Milestone(Message("Plan"), lot.is_planned))
    is_drawn_here = lot.is_drawn or not (by_size or lot.testing_started)
    due = lot.decision if lot.is_planned else Decision(1)
    for stage in range(1, max(lot.stage, due.stage) + 1):
        draw, results = Message("Draw"), Message("Results")
        if stage > 1:
            draw, results = (
                Message("Draw of stage {stage}", stage=stage),
                Message("Results of stage {stage}", stage=stage),
            )
        if is_drawn_here:
            milestones.append(Milestone(draw, stage <= lot.drawn_stages))
        milestones.append(Milestone(results, stage < due.stage or bool(lot.verdict)))
    return [*milestones, Milestone(Message("Verdict"), bool(lot.verdict))]


def _in_words(lot: Lot) -> Values:
    if not lot.is_planned:
        return {}
    approval = lot.applied_plan.entry.data["approval"]
    words: Values = {
        "criterion": wording.criterion_in_words(lot.plan.criterion),
        "stages_in_words": wording.stages_in_words(lot.plan),
        "spares": sum(stage.spares for stage in lot.plan.stages[: lot.stage]),
        "standing": standing_in_words(lot),
        "table_state": terms.TABLE_STATES[lot.applied_plan.table.state],
        "approved": wording.who_and_when(
            {"actor": approval["by"], "at": approval["at"], "data": {}}
        ),
        "applied": wording.who_and_when(lot.applied_plan.entry.as_json()),
        "is_to_be_picked": steps.next_step(lot) == steps.Step.RESULTS
        and lot.drawn_stages > lot.tested_stages,
    }
    if lot.scheme:
        [entry] = (e for e in entries_about(lot.scheme) if e.action == SchemeApproved.action)
        words["scheme_approved"] = wording.who_and_when(entry.as_json() | {"data": {}})
    if lot.rules.uncapped_reasons:
        words["exempt_from_cap"] = Message(
            "These reasons do not count: {reasons}.",
            reasons=[terms.REPLACEMENT_REASONS[reason] for reason in lot.rules.uncapped_reasons],
        )
    if lot.testing_started:
        each = judging.standings_of(lot)
        words["extensions"] = list(extensions_in_words(each, accepted=lot.verdict == "accepted"))
        if len(each) > 1:
            words["followed_extension"] = extension_name(followed(each).extension)
    if lot.plan.has_stages:
        words["whole_lot_risk"] = wording.whole_lot_sentence(lot.plan)
    if lot.verdict and lot.consumer_risk is not None:
        words["outcome_in_words"] = wording.outcome_in_words(
            lot.plan, lot.stage_counts, lot.verdict, lot.consumer_risk
        )
    return words


def standing_in_words(lot: Lot) -> Sentences:
    """The counts so far, and what they lead to."""
    counts = Message("{tested} tested, {nonconforming} nonconforming.", **vars(lot.counts))
    decision = lot.decision
    if lot.verdict:
        onward = Message("The lot is {state}.", state=terms.LOT_STATES[lot.verdict])
    elif decision.is_held_back:
        onward = wording.RISK_TOO_HIGH
    elif decision.stage > lot.stage:
        onward = Message(
            "Stage {done} decides nothing, so stage {due} is due, with {more} more to test.",
            done=lot.stage,
            due=decision.stage,
            more=decision.outstanding,
        )
    else:
        onward = Message("Still to test: {count}.", count=decision.outstanding)
    return Sentences(counts, onward)


def _differences(correction: Correction) -> Iterator[tuple[object, object, object]]:
    """What it is about, with the value before and after."""
    before, after = map(CorrectedValues.from_json, (correction.before, correction.after))
    if isinstance(before.results, Counts) and isinstance(after.results, Counts):
        if after.stage:
            yield Message("At the end of stage"), after.stage, after.stage
        yield Message("Tested"), before.results.tested, after.results.tested
        yield Message("Nonconforming"), before.results.nonconforming, after.results.nonconforming
    elif isinstance(before.results, list) and isinstance(after.results, list):
        was = {result.identifier: result for result in before.results}
        for now in after.results:
            old = was[now.identifier]
            yield now.identifier, result_in_words(old), result_in_words(now)
    if after.valid_until != "unchanged":
        yield Message("Valid until"), _day(before.valid_until), _day(after.valid_until)
    if after.tested_on != "unchanged":
        yield Message("Tested on"), _day(before.tested_on), _day(after.tested_on)


def _day(day: object) -> Message | str:
    return as_text(day) if day else Message("none")
