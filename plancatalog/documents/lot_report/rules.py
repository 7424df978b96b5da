"""The rules that were applied to a lot, for its report: the scheme and the plan."""

from collections.abc import Iterator, Sequence

from reportlab.platypus import Flowable, KeepTogether, Spacer

from plancatalog.documents import wording
from plancatalog.documents.pdf import CODE, HEADING, facts, grid, text
from plancatalog.documents.scheme_wording import extension_name, rules_in_words
from plancatalog.evidence.dossier import Dossier
from plancatalog.language import Message
from plancatalog.values.plans import SamplingPlan
from plancatalog.values.results import Counts
from plancatalog.values.standings import followed, standings


def scheme_section(dossier: Dossier) -> Iterator[Flowable]:
    scheme = dossier.parts["scheme"]
    name = Message(
        "Scheme {name}, version {version:d}", name=scheme["name"], version=scheme["version"]
    )
    yield text(name, HEADING)
    yield facts(
        [
            *rules_in_words(dossier.rules),
            (Message("Digest of the scheme"), text(scheme["digest"], CODE)),
            (Message("Proposed"), _done(dossier, "scheme.proposed")),
            (Message("Approved"), _done(dossier, "scheme.approved")),
            (Message("Superseded"), _done(dossier, "scheme.superseded")),
            (Message("Withdrawn"), _done(dossier, "scheme.withdrawn")),
        ]
    )


def plan_section(dossier: Dossier, plan: SamplingPlan) -> Iterator[Flowable]:
    criterion, table = plan.criterion, plan.table
    yield text(Message("Plan {plan}", plan=plan.notation), HEADING)
    yield from map(text, wording.stages_in_words(plan))
    if plan.has_stages:
        yield text(wording.whole_lot_sentence(plan))
        yield KeepTogether([_stages(plan, dossier.stage_counts)])
        yield Spacer(0, 8)
        if len(dossier.rules.extensions) > 1 and dossier.draws:
            each = standings(plan, dossier.rules, dossier.results_by_stage)
            name = extension_name(followed(each).extension)
            yield text(
                Message("The failures are those for the extension by {extension}.", extension=name)
            )
    yield facts(
        [
            (Message("Limiting quality"), Message("{value} %", value=criterion.lq_percent)),
            (Message("Risk limit"), Message("{value} %", value=criterion.risk_limit_percent)),
            (
                Message("Prior"),
                Message("a = {a}, b = {b}", a=criterion.prior.a, b=criterion.prior.b),
            ),
            (
                Message("Table"),
                Message(
                    "{name}, version {version:d}", name=table["name"], version=table["version"]
                ),
            ),
            (Message("Prescribed by"), plan.prescribed_by),
            (Message("Digest of the table"), text(table["digest"], CODE)),
            (Message("Proposed"), _done(dossier, "table.proposed")),
            (Message("Approved"), _done(dossier, "table.approved")),
            (Message("Superseded"), _done(dossier, "table.superseded")),
            (Message("Withdrawn"), _done(dossier, "table.withdrawn")),
            (Message("Applied to the lot"), _done(dossier, "lot.planned")),
        ]
    )


def _stages(plan: SamplingPlan, found: Sequence[Counts]) -> Flowable:
    header = (
        Message("Stage"),
        Message("Sample in all"),
        Message("Accept up to"),
        Message("Reject from"),
        Message("Tested in all"),
        Message("Failed in all"),
    )
    rows = []
    for number, stage in enumerate(plan.stages, start=1):
        allowed = "–" if stage.acceptance_number is None else stage.acceptance_number
        so_far = Counts.total(found[:number])
        results = (so_far.tested, so_far.nonconforming) if number <= len(found) else ("–", "–")
        rows.append((number, stage.sample_size, allowed, stage.rejection_number, *results))
    return grid(header, rows, (1, 2, 2, 2, 2, 2), numbers=range(1, 6))


def _done(dossier: Dossier, action: str) -> Message | None:
    entry = dossier.last_entry(action)
    return wording.who_and_when(entry) if entry else None
