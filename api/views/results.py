from uuid import UUID

from rest_framework.viewsets import ViewSet

from api.operations import Values, operation
from api.paging import page_of
from api.serializers.common import ReasonSerializer
from api.serializers.results import (
    ConfirmationSerializer,
    CorrectionSerializer,
    NewCorrectionSerializer,
    OutcomeSerializer,
    ResultFileOptions,
    ResultFileSerializer,
    ResultsSerializer,
)
from api.uploads import reading_json, reading_options
from plancatalog.accounts.models import LOT_READERS, Role, User
from plancatalog.audit.snapshot import rehearsal
from plancatalog.lots import corrections
from plancatalog.lots.access import get_lot
from plancatalog.lots.results import read_result_file, record_results
from plancatalog.lots.steps import Step, next_step


class ResultViews(ViewSet):
    @operation(
        "Record results",
        name="record_results",
        roles=[Role.INSPECTOR],
        query=ResultFileOptions,
        body=ResultsSerializer,
        upload=ResultFileSerializer,
        response={201: OutcomeSerializer, 200: OutcomeSerializer},
        status=201,
        example={"tested": 109, "nonconforming": 0},
    )
    def results(self, user: User, values: Values, id: UUID) -> Values:
        """Accepts with exactly a stage's sample, and rejects as soon as Re items have failed."""
        options, dry_run = reading_options(values), values.get("dry_run", False)
        read = None
        if "file" in values:
            read = read_result_file(get_lot(id, user), values["file"], **options)
        with rehearsal(dry_run):
            recorded = record_results(
                lot_id=id,
                results=read.items if read else values["results"],
                valid_until=values.get("valid_until"),
                tested_on=values.get("tested_on"),
                inspector=user,
            )
        lot, onward = recorded.lot, next_step(recorded.lot)
        return {
            "state": lot.state,
            "verdict": lot.verdict,
            "tested": lot.tested,
            "nonconforming": lot.nonconforming,
            "stage": min(lot.stage, lot.decision.stage),
            "next_step": onward,
            "outstanding": 0 if onward == Step.DRAW else lot.decision.outstanding,
            "consumer_risk": lot.consumer_risk,
            "valid_until": lot.valid_until,
            "extension_years": lot.granted_years,
            "receipt": None if dry_run else recorded.entry.receipt,
            "dry_run": dry_run,
            **reading_json(read, recorded.warnings),
        }

    @operation(
        "List a lot's corrections",
        name="list_corrections",
        roles=LOT_READERS,
        response=page_of(CorrectionSerializer),
    )
    def corrections(self, user: User, values: Values, id: UUID) -> Values:
        found = get_lot(id, user).corrections.select_related("proposed_entry", "settled_entry")
        ordered = found.order_by("proposed_entry__sequence")
        return {"results": CorrectionSerializer(ordered, many=True).data, "next": None}

    @operation(
        "Propose a correction",
        name="propose_correction",
        roles=[Role.INSPECTOR],
        body=NewCorrectionSerializer,
        response=CorrectionSerializer,
        status=201,
        example={"reason": "The protocol says 0.", "tested": 109, "nonconforming": 0},
    )
    def propose_correction(self, user: User, values: Values, id: UUID) -> Values:
        """Nothing changes until a second inspector confirms it."""
        correction = corrections.propose_correction(lot_id=id, inspector=user, **values)
        return CorrectionSerializer(correction).data

    @operation(
        "Confirm a correction",
        name="confirm_correction",
        roles=[Role.INSPECTOR],
        body=ConfirmationSerializer,
        response=CorrectionSerializer,
    )
    def confirm(self, user: User, values: Values, id: UUID, correction_id: UUID) -> Values:
        """The verdict then follows afresh from the corrected results."""
        return CorrectionSerializer(
            corrections.confirm_correction(lot_id=id, correction_id=correction_id, inspector=user)
        ).data

    @operation(
        "Decline a correction",
        name="decline_correction",
        roles=[Role.INSPECTOR],
        body=ReasonSerializer,
        response=CorrectionSerializer,
        example={"reason": "The protocol does say 1."},
    )
    def decline(self, user: User, values: Values, id: UUID, correction_id: UUID) -> Values:
        return CorrectionSerializer(
            corrections.decline_correction(
                lot_id=id, correction_id=correction_id, inspector=user, **values
            )
        ).data
