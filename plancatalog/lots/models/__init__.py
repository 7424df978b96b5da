from plancatalog.lots.models.corrections import Correction, CorrectionState
from plancatalog.lots.models.lists import Item, Overlap
from plancatalog.lots.models.lot import (
    DECIDED,
    DESCRIPTION,
    OPEN,
    SIZE,
    YEARS,
    AppliedPlan,
    Lot,
    LotState,
)
from plancatalog.lots.models.samples import (
    DrawnItem,
    ItemRole,
    ReplacementReason,
    StageDraw,
    replaced_among,
)

__all__ = [
    "DECIDED",
    "DESCRIPTION",
    "OPEN",
    "SIZE",
    "YEARS",
    "AppliedPlan",
    "Correction",
    "CorrectionState",
    "DrawnItem",
    "Item",
    "ItemRole",
    "Lot",
    "LotState",
    "Overlap",
    "ReplacementReason",
    "StageDraw",
    "replaced_among",
]
