"""What each reason under a tableau claims. Each function gets the Step, and the named fields."""

from tests.support.printed.patterns import Patterns
from tests.support.printed.reasons import (
    artificials,
    bounding,
    dual_method,
    endings,
    entering,
    in_short,
    leaving,
    multipliers,
)

_TOPICS = (entering, leaving, artificials, endings, dual_method, in_short, multipliers, bounding)

reasons = Patterns(*(topic.reasons for topic in _TOPICS))
