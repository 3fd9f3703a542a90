"""What each reason under a tableau claims. Each function gets the Step, and the named fields."""

from tests.support.printed.reasons import artificials, dual_method, endings, entering, leaving
from tests.support.printed.reasons.in_short import check_remarks
from tests.support.printed.reasons.known import reasons

__all__ = [
    "artificials",
    "check_remarks",
    "dual_method",
    "endings",
    "entering",
    "leaving",
    "reasons",
]
