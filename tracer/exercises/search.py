"""Changes a candidate a little at a time, and keeps each change that takes it no further off."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from random import Random
from typing import Generic, TypeVar

from tracer.exercises.demands import Demands, Misses
from tracer.exercises.dice import Dice
from tracer.exercises.looks import blemishes
from tracer.exercises.planting import planted
from tracer.exercises.referee import FAR, Referee
from tracer.exercises.variants import Likeness
from tracer.model.problem import Problem

Plan = TypeVar("Plan")

_TRIES_WITHOUT_GAIN = 40
_WALK = 80  # tries between one problem and the next that is made from it


@dataclass
class _Climb(Generic[Plan]):
    plan: Plan
    nudged: Callable[[Plan], Plan]
    build: Callable[[Plan], Problem]
    judge: Callable[[Problem], Misses]

    def __post_init__(self) -> None:
        self.problem = self.build(self.plan)
        self.misses = self.judge(self.problem)

    def gains(self) -> bool:
        """Try one change."""
        problem = self.build(plan := self.nudged(self.plan))
        misses = self.misses if problem == self.problem else self.judge(problem)
        gain = sum(self.misses.values()) - sum(misses.values())
        if gain >= 0:
            self.plan, self.problem, self.misses = plan, problem, misses
        return gain > 0


def new_problems(demands: Demands, referee: Referee, random: Random) -> Iterator[Problem]:
    leeway = "redundant-row" in demands.wanted, demands.is_dual and "degenerate" in demands.wanted

    def judge(problem: Problem) -> Misses:
        if found := blemishes(problem, *leeway):
            referee.spend(len(problem.names) * (1 + len(problem.constraints)))
            return {"the size": FAR + found}
        return referee.misses(problem, demands.steps[-1] + 2, demands.misses)

    tries = 0
    while True:
        climb = _Climb(Dice(random), Dice.nudged, lambda dice: planted(demands, dice), judge)
        idle = 0
        while climb.misses and idle < _TRIES_WITHOUT_GAIN:
            idle, tries = 0 if climb.gains() else idle + 1, tries + 1
        if not referee.accepts(climb.problem, climb.misses):
            continue
        yield climb.problem
        # Where such problems are rare, the next is sooner reached by wandering from this one.
        for _ in range(tries // _WALK):
            for _ in range(_WALK):
                climb.gains()
            if referee.accepts(climb.problem, {}):
                yield climb.problem
        tries = 0


def variants(likeness: Likeness, referee: Referee, random: Random) -> Iterator[Problem]:
    """Each wanders off from the original, so that even a rare path, such as a cycle, is kept."""
    while True:
        climb = _Climb(
            likeness.numbers,
            lambda numbers: likeness.nudged(numbers, Dice(random)),
            likeness.problem,
            lambda problem: referee.misses(problem, likeness.steps, likeness.misses),
        )
        for _ in range(_WALK + 2 * len(likeness.numbers)):
            climb.gains()
        if referee.accepts(
            climb.problem, climb.misses, "the story" if likeness.is_held else "a new one"
        ):
            yield climb.problem
