"""What each input may be, and the error for one that is not."""

import re
from dataclasses import dataclass
from decimal import Context, Decimal, InvalidOperation
from numbers import Integral

PLACES = 4
SCALE: int = 10**PLACES

_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d{1,3})?", re.ASCII)
_LONGEST_TEXT = 60
# Our own context, so that the caller's precision and traps cannot change an answer.
_CONTEXT = Context(prec=_LONGEST_TEXT, traps=[InvalidOperation])


class InvalidArgument(ValueError):
    """Bad input. `argument` is the name of the offending argument, and `message` is English.

    `template` and `values` are the same message for a caller who translates it.

    >>> error = InvalidArgument("plan", "Stage {stage} is too small.", stage=2)
    >>> error.message, error.template, error.values
    ('Stage 2 is too small.', 'Stage {stage} is too small.', {'stage': 2})
    """

    def __init__(self, argument: str, message: str, **values: object) -> None:
        # Without values, the message is finished text, whatever braces it has.
        self.template = message if values else message.replace("{", "{{").replace("}", "}}")
        self.values = values
        self.argument = argument
        self.message = self.template.format(**values)
        super().__init__(argument, self.message)

    def __str__(self) -> str:
        return self.message


def shown(value: object) -> str:
    """A caller's value for a message: short and printable."""
    if isinstance(value, int) and abs(value) >= 10**_LONGEST_TEXT:
        return f"≥ 1e{_LONGEST_TEXT}" if value > 0 else f"≤ -1e{_LONGEST_TEXT}"
    text = str(value) if isinstance(value, Decimal | Integral) else repr(value)
    return text if len(text) <= _LONGEST_TEXT else text[:_LONGEST_TEXT] + "…"


@dataclass(frozen=True)
class WholeRange:
    argument: str
    least: int
    most: int

    def parse(self, value: object) -> int:
        number = value if type(value) is int else _as_decimal(value)
        if number is None or not self.least <= number <= self.most or number != int(number):
            raise InvalidArgument(
                self.argument,
                "{name} must be a whole number from {least:,} to {most:,}, not {given}.",
                name=self.argument,
                least=self.least,
                most=self.most,
                given=shown(value),
            )
        return int(number)


@dataclass(frozen=True)
class DecimalRange:
    argument: str
    least: Decimal
    most: Decimal

    def parse(self, value: object) -> Decimal:
        """The one spelling of `value`: 2, "2.00" and "2e0" all give Decimal("2")."""
        number = _as_decimal(value)
        if number is not None and self.least <= number <= self.most:
            units, finer = _in_units(number)
            if not finer:
                return unscaled(units)
        raise InvalidArgument(
            self.argument,
            "{name} must be a number from {least:,} to {most:,} with at most {places} decimals, "
            "not {given}.",
            name=self.argument,
            least=self.least,
            most=self.most,
            places=PLACES,
            given=shown(value),
        )


def scaled(number: Decimal) -> int:
    """A parsed decimal as a whole number of ten-thousandths."""
    return _in_units(number)[0]


def unscaled(units: int) -> Decimal:
    return _CONTEXT.divide(units, SCALE)


def _in_units(number: Decimal) -> tuple[int, int]:
    numerator, denominator = number.as_integer_ratio()
    return divmod(numerator * SCALE, denominator)


def _as_decimal(value: object) -> Decimal | None:
    if isinstance(value, bool):
        return None
    if isinstance(value, Integral):
        return Decimal(int(value)) if abs(int(value)) < 10**_LONGEST_TEXT else None
    if isinstance(value, str | float | Decimal):
        # A float counts as the decimal that it prints as: 0.07 is seven hundredths.
        text = str(value).strip()
        if len(text) <= _LONGEST_TEXT and _NUMBER.fullmatch(text):
            return Decimal(text)
    return None


LQ_PERCENT = DecimalRange("lq_percent", Decimal("0.01"), Decimal(50))
RISK_LIMIT_PERCENT = DecimalRange("risk_limit_percent", Decimal("0.01"), Decimal(40))
PRIOR_A = DecimalRange("prior_a", Decimal("0.001"), Decimal(1_000_000))
PRIOR_B = DecimalRange("prior_b", Decimal("0.001"), Decimal(1_000_000))
QUALITY_PERCENT = DecimalRange("quality_percent", Decimal(0), Decimal(100))
ACCEPTANCE_PERCENT = DecimalRange("acceptance_percent", Decimal(50), Decimal("99.99"))
WHOLE_LOT_RISK_PERCENT = DecimalRange("whole_lot_risk_percent", Decimal("0.01"), Decimal(100))
TEST_COST = DecimalRange("test_cost", Decimal("0.01"), Decimal(10_000))

LOT_SIZE = WholeRange("lot_size", 2, 10_000_000)
TABLE_LOT_SIZE = WholeRange("lot_size", 2, 2_000_000)
ACCEPTANCE_NUMBER = WholeRange("acceptance_number", 0, 100)
STAGES = WholeRange("stages", 1, 7)
MAX_STAGES = WholeRange("max_stages", 1, 2)
MAX_ROWS = WholeRange("max_rows", 1, 1_000)
MAX_EXCESS = WholeRange("max_excess", 0, TABLE_LOT_SIZE.most)

TESTED = WholeRange("tested", 1, 999_999)  # So that the prior stays within its own range.
WEIGHT = DecimalRange("weight", Decimal(0), Decimal(1))
INITIAL_YEARS = WholeRange("initial_years", 1, 100)
EXTENSION_YEARS = WholeRange("extension_years", 1, 100)
INSPECTION = WholeRange("inspection", 1, 100)
YEARS_OF_FIRST_USE = WholeRange("years_of_first_use", 1, 100)


def table_range(first: object, last: object) -> tuple[int, int]:
    """The first and last lot size of a table or a row."""
    start = WholeRange("first", TABLE_LOT_SIZE.least, TABLE_LOT_SIZE.most).parse(first)
    return start, WholeRange("last", start, TABLE_LOT_SIZE.most).parse(last)
