"""Every tableau, matrix, point and reason, against the printed equations and the printed rules."""

from tests.support.printed.corpus import cases
from tests.support.printed.matrices import products
from tests.support.printed.programmes import programmes_in
from tests.support.printed.proofs import Result
from tests.support.printed.reasons import reasons
from tests.support.printed.work import Work, openings
from tests.support.printed.worksheets.marking import added, check_other_paths, check_tableaux
from tests.support.printed.worksheets.sheet import rules
from tracer.document.blocks import Group


def check_key(case):
    student = case.student
    stated, standard = programmes_in(case.key.blocks)
    assert stated == student.sheet.problem
    assert standard.equations == [row.terms for row in student.rows]
    check_tableaux(case.key, student)


def check_handout(case):
    work, student = Work(case.handout), case.student
    made = [(grid.entering, grid.leaving) for grid in student.grids]
    assert work.pivots == [pivot for pivot in made if all(pivot)]
    assert work.standard.equations == [row.terms for row in student.rows]
    assert work.last.truth.value == student.grids[-1].dictionary.value
    assert work.page.ratio_tests_explained <= 1
    check_sources(work, case.handout)


def check_sources(work, handout):
    """The multipliers that the last step gives, or leaves to be solved for, are the proof's."""
    last = work.last
    (box,) = (block for block in handout.blocks if isinstance(block, Group) and block.boxed)
    if last.multipliers or last.solved_for:
        result = Result(box, work.problem)
        used = {tag: each for tag, each in enumerate(result.multipliers, 1) if each}
        assert last.multipliers.items() <= used.items()
        assert not last.multipliers or {*last.multipliers, *last.solved_for} == set(used)
        assert all(list(work.problem.rows[tag - 1].limits) == ["="] for tag in last.solved_for)
        assert last.outcome in (None, result.status)


def test_a_student_who_follows_the_worksheet_gets_the_key_and_the_handout():
    for case in cases():
        with case.named():
            check_key(case)
            check_handout(case)
    every = (rules, openings, reasons, products, added)
    assert [sentence for patterns in every for sentence in patterns.never_found()] == []


def test_other_paths_go_on_from_where_they_branch_off():
    checked = 0
    for case in cases():
        with case.named():
            checked += check_other_paths(case.key, case.student)
    assert checked > 200
