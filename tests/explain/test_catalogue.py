import random

from tests.support.awkward import awkward_problem
from tests.support.cases import HOMEWORK, PROBLEMS, REPORTS, specs_in
from tests.support.hard_to_set import dense
from tests.support.pages import document
from tracer.explain.words import Words, catalogue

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


def test_every_sentence_of_the_catalogue_gets_printed(monkeypatch):
    """A missing entry raises, and an unused one is left over."""
    used, say = set(), Words.__call__

    def noting(self, key, *count, **fields):
        used.add(key)
        return say(self, key, *count, **fields)

    monkeypatch.setattr(Words, "__call__", noting)
    awkward = [(awkward_problem(random.Random(seed)).spec(), {}) for seed in range(150)]
    for source, options in [*RARE, *((path, {}) for path in specs_in(PROBLEMS)), *awkward]:
        for mode in ("handout", "worksheet", "key", "slides"):
            document(source, mode, **options)
        document(source, detail="brief", **options)
    assert set(catalogue("en")) - used == set()
