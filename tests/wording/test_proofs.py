"""Each certificate proves its outcome, and HiGHS finds the same for the problem as printed."""

import pytest

from tests.support.printed.corpus import cases
from tests.support.printed.programmes import programmes_in
from tests.support.printed.proofs import Result, claims
from tracer.document.blocks import Group


def check_result(page):
    problem = programmes_in(page.blocks)[0]
    (box,) = (block for block in page.blocks if isinstance(block, Group) and block.boxed)
    result = Result(box, problem)
    assert result.is_proved == (result.status != "cycling")
    if result.is_proved:
        assert problem.solved() == (result.status, pytest.approx(result.optimum))


def test_every_proof_adds_up_in_a_handout_and_in_a_key():
    for case in cases():
        with case.named():
            check_result(case.handout)
            check_result(case.key)
    assert claims.never_found() == []
