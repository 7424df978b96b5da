"""Each input that REST and the admin both take, defined once: what it allows and what it means.

`api.fields.field` and `plancatalog.admin.fields.field` make their own kind of field from one.
"""

from dataclasses import dataclass
from decimal import Decimal

from compute import limits
from compute.limits import DecimalRange, WholeRange
from compute.tables import ROWS_ON_A_PAGE
from plancatalog.language import Message
from plancatalog.values import schemes


@dataclass(frozen=True)
class TextUpTo:
    length: int
    is_long: bool = False


@dataclass(frozen=True)
class InputSpec:
    label: Message
    allowed: WholeRange | DecimalRange | TextUpTo
    hint: Message | None = None
    default: int | Decimal | None = None


def _count(name: str, least: int = 0) -> WholeRange:
    return WholeRange(name, least, limits.LOT_SIZE.most)


# A criterion

LQ_PERCENT = InputSpec(
    Message("Limiting quality (%)"),
    limits.LQ_PERCENT,
    Message("The remaining lot is bad from this share of nonconforming items up."),
)
RISK_LIMIT_PERCENT = InputSpec(
    Message("Risk limit (%)"),
    limits.RISK_LIMIT_PERCENT,
    Message("The most that the probability of a bad remaining lot may be on acceptance."),
    default=Decimal(10),
)
PRIOR_A = InputSpec(Message("Prior a"), limits.PRIOR_A, default=Decimal(1))
PRIOR_B = InputSpec(
    Message("Prior b"),
    limits.PRIOR_B,
    Message(
        "With a = b = 1, every quality is taken as equally likely before the test. A greater b "
        "trusts the lot more, and a greater a less."
    ),
    default=Decimal(1),
)

# The choice of a plan

LOT_SIZE = InputSpec(Message("Lot size"), limits.LOT_SIZE)
SPARES = InputSpec(
    Message("Spares"),
    _count("spares"),
    Message("Drawn as stand-ins. They leave the lot whether used or not."),
    default=0,
)
ACCEPTANCE_NUMBER = InputSpec(
    Message("Acceptance number"),
    limits.ACCEPTANCE_NUMBER,
    Message("How many tested items may fail."),
)
QUALITY_PERCENT = InputSpec(
    Message("Expected quality (%)"),
    limits.QUALITY_PERCENT,
    Message(
        "The nonconforming share of a good lot. It ranks safe plans, and never makes one safe."
    ),
)
MAX_STAGES = InputSpec(
    Message("Most stages"), limits.STAGES, Message("Without it, only plans of one stage are given.")
)
TEST_COST = InputSpec(
    Message("Cost of a test"),
    limits.TEST_COST,
    Message("What it costs to remove and test an item, if replacing one costs 1. By default 1."),
)

# A table

NAME = InputSpec(Message("Name"), TextUpTo(100), Message("A name in use makes a new version."))
FIRST = InputSpec(Message("First lot size"), limits.TABLE_LOT_SIZE)
LAST = InputSpec(Message("Last lot size"), limits.TABLE_LOT_SIZE)
MAX_ROWS = InputSpec(
    Message("Most rows"),
    limits.MAX_ROWS,
    Message(
        "More rows waste fewer items. With no other limit, a table has up to {rows}.",
        rows=ROWS_ON_A_PAGE,
    ),
)
MAX_EXCESS = InputSpec(
    Message("Most excess"),
    _count("max_excess"),
    Message(
        "The most items that any lot may test beyond its minimal plan. With 0, every lot size gets "
        "its minimal plan."
    ),
)
MIN_REMAINING = InputSpec(
    Message("Least remaining"),
    _count("min_remaining", 1),
    Message("No plan leaves fewer items than this."),
)
ACCEPTANCE_PERCENT = InputSpec(
    Message("Least acceptance (%)"),
    limits.ACCEPTANCE_PERCENT,
    Message("A lot of the expected quality must pass at least this often."),
)
WHOLE_LOT_RISK_PERCENT = InputSpec(
    Message("Whole-lot limit (%)"),
    limits.WHOLE_LOT_RISK_PERCENT,
    Message(
        "With an expected quality, a lot at the limiting quality may pass at most this often. By "
        "default the risk limit applies, and 100 lifts it."
    ),
)

# A scheme

INSTRUMENT = InputSpec(Message("Kind of instrument"), TextUpTo(200))
SOURCE = InputSpec(
    Message("Source"), TextUpTo(2000, is_long=True), Message("The rule that the scheme follows.")
)
MAX_REPLACEMENTS_PERCENT = InputSpec(
    Message("Most replacements (%)"),
    schemes.REPLACEMENTS_PERCENT,
    Message("Of a stage's sample, rounded up. Without it, there is no cap."),
)
POINT_NAME = InputSpec(Message("Test point"), TextUpTo(schemes.LONGEST_POINT_NAME))
LIMIT_PERCENT = InputSpec(Message("Limit of error (%)"), schemes.LIMIT_PERCENT)
YEARS = InputSpec(Message("Years"), schemes.YEARS)
LIMIT_FACTOR = InputSpec(Message("Factor on all limits"), schemes.LIMIT_FACTOR)

# A lot

WITNESS_SEED = InputSpec(
    Message("Witness's seed"),
    TextUpTo(200),
    Message("Optional, such as dice rolled by the lot's owner. It joins the server's own."),
)
TESTED = InputSpec(Message("Items tested"), _count("tested"))
NONCONFORMING = InputSpec(Message("Of those, nonconforming"), _count("nonconforming"))
REASON = InputSpec(
    Message("Reason"), TextUpTo(2000, is_long=True), Message("It becomes part of the record.")
)

# How to read a file

SHEET = InputSpec(Message("Sheet"), TextUpTo(200), Message("If a workbook has several."))
ENCODING = InputSpec(
    Message("Encoding"), TextUpTo(50), Message("If it is in doubt, such as windows-1250.")
)
COLUMN = InputSpec(
    Message("Column of the meter numbers"),
    TextUpTo(200),
    Message("Its header, or its position from 1."),
)
RESULT_COLUMN = InputSpec(
    Message("Column of the results"),
    TextUpTo(200),
    Message("Its header, or its position from 1. With 2,3,4, a meter must pass in each."),
)
CONFORMING_VALUE = InputSpec(
    Message("Conforming value"),
    TextUpTo(100),
    Message("If the file has 0 and 1, which one conforms."),
)
ERROR_COLUMN = InputSpec(
    Message("Columns of the errors"),
    TextUpTo(200),
    Message("Their positions from 1, as in 2,4,6, in the order of the scheme's test points."),
)
VALUES = Message("Whether the values are errors, such as −0.3, or registration, such as 99.7.")

# A campaign

_HEADER_OR_NONE = Message('Its header, its position from 1, or "none".')

CAMPAIGN_NAME = InputSpec(Message("Name"), TextUpTo(100), Message("Unique in your authority."))
EXPIRING_IN = InputSpec(
    Message("Next period of lots that expire in"),
    WholeRange("expiring_in", 1900, 2200),
    Message("A year. What remains of each such lot becomes a new lot."),
)
LOT_COLUMN = InputSpec(Message("Column of the lots"), TextUpTo(200), COLUMN.hint)
OWNER_COLUMN = InputSpec(Message("Column of the owners"), TextUpTo(200), _HEADER_OR_NONE)
MANUFACTURER_COLUMN = InputSpec(
    Message("Column of the manufacturers"), TextUpTo(200), _HEADER_OR_NONE
)
MODEL_COLUMN = InputSpec(Message("Column of the models"), TextUpTo(200), _HEADER_OR_NONE)
YEAR_COLUMN = InputSpec(Message("Column of the years"), TextUpTo(200), _HEADER_OR_NONE)
