"""The limiting quality that an extension of the verification period calls for.

K. Klauenberg and C. Elster, OIML Bulletin, July 2018.
"""

from decimal import Decimal

from compute import limits
from compute.limits import SCALE, InvalidArgument, unscaled

_NONCONFORMING_PERCENT_AT_THE_END = 5


def required_lq_percent(
    *, initial_years: int, extension_years: int, inspection: int = 1, years_of_first_use: int = 1
) -> Decimal:
    """What may be nonconforming at the test, so that 95 % conform until the extension ends.

    `inspection` counts from 1, and `years_of_first_use` is the number of different years in which
    the lot's meters were first used. The result is rounded down to four decimals.

    >>> required_lq_percent(initial_years=6, extension_years=2, inspection=1, years_of_first_use=1)
    Decimal('3.125')
    """
    extension = limits.EXTENSION_YEARS.parse(extension_years)
    earlier_extensions = limits.INSPECTION.parse(inspection) - 1
    period = limits.INITIAL_YEARS.parse(initial_years) + extension * earlier_extensions
    age = period - limits.YEARS_OF_FIRST_USE.parse(years_of_first_use)
    if age < 1:
        raise InvalidArgument(
            "years_of_first_use",
            "years_of_first_use must be below {period}, the years that have passed by this "
            "inspection. Otherwise the youngest meters have not yet aged.",
            period=period,
        )
    return unscaled(_NONCONFORMING_PERCENT_AT_THE_END * SCALE * age // (age + extension + 1))
