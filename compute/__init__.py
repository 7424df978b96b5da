"""Sampling plans that limit the risk for the lot that remains after destructive testing.

The method is that of H. Bernburg and K. Klauenberg, arXiv 2508.05131. See docs/library.md for the
manual and docs/method.md for the mathematics.
"""

from compute import limits
from compute.ageing import required_lq_percent
from compute.assessment import Assessment, LotStage, Outcome, PlanCurves, assess, plan_curves, weigh
from compute.check import Curves, RowCheck, TableCheck, check_table, table_curves
from compute.criterion import Criterion, Prior
from compute.least_loss import best_plan
from compute.limits import InvalidArgument
from compute.minimal import LotPlan, minimal_plan, minimal_sample_sizes
from compute.plans import Plan, Stage
from compute.progress import Progress
from compute.risk import consumer_risk, prior_risk, within_limit
from compute.rows import Row, validate_rows
from compute.sensitivity import PriorMargin, least_lot_size, prior_margin
from compute.table_request import TableRequest
from compute.tables import Table, common_sample_size, tabulate
from compute.whole_lot import (
    LotClasses,
    OperatingCharacteristic,
    acceptance_probability,
    lot_classes,
    operating_characteristic,
    two_sided_plan,
    whole_lot_risk,
)

ENGINE_VERSION = "1.0.0"

__all__ = [
    "ENGINE_VERSION",
    "Assessment",
    "Criterion",
    "Curves",
    "InvalidArgument",
    "LotClasses",
    "LotPlan",
    "LotStage",
    "OperatingCharacteristic",
    "Outcome",
    "Plan",
    "PlanCurves",
    "Prior",
    "PriorMargin",
    "Progress",
    "Row",
    "RowCheck",
    "Stage",
    "Table",
    "TableCheck",
    "TableRequest",
    "acceptance_probability",
    "assess",
    "best_plan",
    "check_table",
    "common_sample_size",
    "consumer_risk",
    "least_lot_size",
    "limits",
    "lot_classes",
    "minimal_plan",
    "minimal_sample_sizes",
    "operating_characteristic",
    "plan_curves",
    "prior_margin",
    "prior_risk",
    "required_lq_percent",
    "table_curves",
    "tabulate",
    "two_sided_plan",
    "validate_rows",
    "weigh",
    "whole_lot_risk",
    "within_limit",
]
