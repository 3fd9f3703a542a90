"""Has the engine solve each candidate, refuses repeats, and gives up on an impossible order.

Patience is counted in work and never in seconds, so a seed gives the same on every machine.
"""

from collections import Counter
from collections.abc import Callable, Hashable
from dataclasses import replace

from tracer import engine
from tracer.audit.certificate import check_certificate
from tracer.exercises.blemishes import fingerprint
from tracer.exercises.demands import FAR, Misses
from tracer.model.errors import Fault, InputError, LimitError, OptionError
from tracer.model.problem import Problem
from tracer.model.settings.options import Options
from tracer.model.solves.trace import Trace
from tracer.model.spec import Spec

LET_IT_CHANGE = r"To let a number change, refer to it, as in \(c[x1]\), \(b[2]\) or \(A[2, x1]\)."

_PATIENCE = 250_000  # about as many cells of tableaux
_LOOSEN = {
    "--steps": "Change --steps, or else --variables or --constraints.",
    "--nodes": "Change --nodes, or raise --variables or --max-denominator.",
    "--cuts": "Change --cuts, or raise --max-denominator.",
    "--max-denominator": "Raise --max-denominator.",
    "--outcome": "Change --outcome or --steps.",
    "the size": "Raise --max-denominator, or change --steps, --variables or --constraints.",
    "a new one": "Ask for fewer, or raise --max-denominator.",
    "the graph": "Lower --constraints, or drop the part graph: its corners must be on the grid.",
    "the story": LET_IT_CHANGE,
}


class Examiner:
    """Judges the candidates for one order.

    `seen` are the fingerprints of problems that must not come again.
    """

    def __init__(self, options: Options, seen: set[Hashable]) -> None:
        self._options, self._seen = options, seen
        # One unlucky student must not stop a class for which the order can be met.
        self._patience = _PATIENCE * (10 if options.student else 1)
        self._found, self._in_the_way = 0, Counter[str]()
        self._refusal: Fault | None = None

    def misses(self, problem: Problem, most: int, judge: Callable[[Trace], Misses]) -> Misses:
        """What a problem lacks, by the `judge` of its solve, which stops after `most` pivots."""
        options, rows = self._options, len(problem.constraints) + 1
        self.spend(40 + rows * (len(problem.names) + rows) * min(most, rows) // 5)
        quick = replace(options, max_pivots=min(most, options.max_pivots), sensitivity=False)
        spec = Spec(problem, quick)
        try:
            spec.check_figure()
            trace = engine.solve(spec)
        except LimitError:
            return {"--steps": FAR}
        except OptionError as error:
            self._refusal = self._refusal or error.faults[0]
            return {"an option": FAR}
        if not (misses := judge(trace)):
            check_certificate(trace)
        return misses

    def accepts(self, problem: Problem, misses: Misses, scarcity: str = "a new one") -> bool:
        """Whether an attempt has found a problem. `scarcity` is blamed if it came before."""
        if misses or (mark := fingerprint(problem)) in self._seen:
            self._in_the_way.update(misses.keys() or [scarcity])
            return False
        self._seen.add(mark)
        self._found, self._patience = self._found + 1, 3 * _PATIENCE
        self._in_the_way.clear()
        return True

    def spend(self, work: int) -> None:
        self._patience -= work
        if self._patience >= 0:
            return
        part = max(self._in_the_way, key=self._in_the_way.__getitem__, default="the size")
        if part == "an option" and self._refusal:
            raise InputError(self._refusal)
        cause = "no such problem was found"
        if self._found:
            cause = f"only {self._found} such problems could be found"
        fix = _LOOSEN.get(part) or f"Add or drop {part}, or change --steps or the size."
        raise InputError(Fault(cause, fix))
