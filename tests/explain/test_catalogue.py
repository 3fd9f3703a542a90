import random

import tracer
from tests.support.awkward import under_any_method
from tests.support.cases import HOMEWORK, PROBLEMS, REPORTS, specs_in
from tests.support.hard_to_set import dense
from tests.support.pages import document
from tests.support.traps import DUAL_CYCLE, EARLY_RAY
from tracer import pipeline
from tracer.explain import survey_page
from tracer.explain.words import Words, catalogue


def _columns(sense, wanted):
    """Points on an arch, whose bases Bland's rule takes one by one."""
    costs, places = [j * (60 - j) for j in range(16)], list(range(16))
    return {sense: costs, "A": [places, [1] * 16], "b": [wanted, 1], "figure": "columns"}


CYCLING = PROBLEMS / "cycling.yaml"
BEALES_CYCLE = "x1:x5,x2:x6,x3,x4,x5,x6"
RARE = [
    (HOMEWORK, {}),
    ({"problems": [{"minimize": "x"}]}, {}),
    (CYCLING, {"on_cycle": "stop"}),
    (CYCLING, {"pivots": f"{BEALES_CYCLE},x3"}),
    (CYCLING, {"pivots": "x1:x5", "hints": "faded"}),
    ({"minimize": "x", "subject_to": ["x - y = 0", "y - x = 0"]}, {}),
    (REPORTS / "cycling-hall-mckinnon.yaml", {}),
    (REPORTS / "cycling-hall-mckinnon.yaml", {"on_cycle": "stop"}),
    (
        {
            "maximize": [1, 2, -1, 2],
            "A": [[-5, 4, -2, 4], [-5, 2, -5, 1], [-3, -2, -4, 4]],
            "b": [0, 0, 0],
            "relations": ["<="] * 3,
        },
        {"pivots": "x2:x6,x4:x2,x3:x5,x1:x7,x5:x4,x6:x3,x2:x1,x7:x6"},
    ),
    (
        {"maximize": "0 x + y", "subject_to": ["y - x <= 0", "y - 2 x <= 0"]},
        {"ties": "lexicographic"},
    ),
    ({"minimize": "x", "subject_to": ["0 x = 0"]}, {"method": "big-m", "sensitivity": True}),
    ({"minimize": "x", "subject_to": ["x <= -1"]}, {"method": "dual"}),
    ({"minimize": "x + y", "subject_to": ["x + y >= 1", "x + y >= 1"]}, {"method": "dual"}),
    (
        {"minimize": "x + y", "subject_to": ["x + y >= 1", "x >= 1"]},
        {"method": "dual", "pivots": "y"},
    ),
    (DUAL_CYCLE, {}),
    (DUAL_CYCLE, {"on_cycle": "stop", "sensitivity": True}),
    *((EARLY_RAY[status], {"method": "big-m", "rule": "bland"}) for status in EARLY_RAY),
    (EARLY_RAY["infeasible"], {"method": "big-m", "big_m": 9, "rule": "bland"}),
    ({"minimize": "x", "subject_to": ["x >= 2", "x <= 1"]}, {"method": "big-m", "big_m": 9}),
    (_columns("minimize", 99), {}),
    (_columns("maximize", 14), {"basis": "x1,x16", "rule": "bland"}),
    (dense(2, 13), {}),
    (dense(3, 2), {"points": 1}),
    ({"minimize": "x", "subject_to": ["x + y + 0 z = 1", "x + y - z - v = 1"]}, {}),
    (
        {"minimize": "x", "subject_to": ["x + y = 1", "x + y - z - v = 1"]},
        {"artificials": "all", "pivots": "x,v:y2"},
    ),
    ({"maximize": "z", "subject_to": ["z <= 0", "x - y <= 0", "y - x <= 0"]}, {}),
    ({"maximize": "x + y + z + v", "subject_to": [f"{x} <= 1" for x in "xyzv"]}, {}),
]
COMPARED = [
    (CYCLING, {"on_cycle": "stop"}),
    *((PROBLEMS / f"{name}.yaml", {}) for name in ("chosen-pivots", "infeasible", "unbounded")),
    ({"minimize": "x"}, {}),
    (dense(9, 30), {}),
]


def test_every_sentence_of_the_catalogue_gets_printed(monkeypatch):
    """A missing entry raises, and an unused one is left over."""
    used, say = set(), Words.__call__

    def noting(self, key, *count, **fields):
        used.add(key)
        return say(self, key, *count, **fields)

    monkeypatch.setattr(Words, "__call__", noting)
    awkward = [(under_any_method(random.Random(seed)).spec(), {}) for seed in range(120)]
    for source, options in [*RARE, *((path, {}) for path in specs_in(PROBLEMS)), *awkward]:
        for mode in ("handout", "worksheet", "key", "slides"):
            document(source, mode, **options)
        document(source, detail="brief", **options)
    for source, options in COMPARED:
        survey_page(pipeline.compare(tracer.load(source, **options)))
    assert " ".join(key for key in catalogue("en") if key not in used) == ""
