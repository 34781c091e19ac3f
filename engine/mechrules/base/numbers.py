"""Numbers for display. Nothing else in the engine rounds."""

import math
from decimal import ROUND_HALF_UP, Context, Decimal

DIGITS = 4
STEP_DIGITS = 6
MOST_DIGITS = 14
# A host program may have set the thread's own context to few digits, or to trap rounding.
CONTEXT = Context(prec=28, rounding=ROUND_HALF_UP, Emin=-999999, Emax=999999, traps=[])


def _rounded(value: float, digits: int) -> Decimal:
    # Dropping binary noise first makes 2.675 a true half, and 554.4000000000001 plain 554.4.
    exact = Decimal(f"{value:.{MOST_DIGITS}g}")
    place = exact.adjusted() - digits + 1
    if exact.adjusted() < 9:
        place = min(place, 0)
    return CONTEXT.normalize(CONTEXT.quantize(exact, CONTEXT.scaleb(1, place)))


def show(value: float, digits: int = DIGITS, lang: str = "en") -> str:
    """Round to significant digits, halves away from zero, keeping every digit before the point."""
    if not math.isfinite(value):
        return str(value)
    if value == 0:
        return "0"
    rounded = _rounded(value, digits)
    text = f"{rounded:f}" if -5 <= rounded.adjusted() < 9 else f"{rounded:e}".replace("e+", "e")
    return text.replace(".", ",") if lang == "ru" else text


def digits_apart(first: float, second: float, digits: int = DIGITS) -> int:
    """The digits needed so that two different numbers do not look equal."""
    if not (math.isfinite(first) and math.isfinite(second)):
        return digits
    for needed in range(digits, MOST_DIGITS):
        if _rounded(first, needed) != _rounded(second, needed):
            return needed
    return digits
