"""The table that the other modules add their sentences to."""

from tests.support.printed.patterns import Patterns

reasons = Patterns()
ROW = "row of {basic}{:(?: in \\$[^$]*\\$)?}"
