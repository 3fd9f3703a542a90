import re

from hypothesis import given
from hypothesis import strategies as st

from tests.support.awkward import awkward_problems
from tests.support.pages import printed


@given(awkward_problems(), st.sampled_from(["full", "brief", "result"]), st.integers(60, 120))
def test_nothing_is_ugly_or_too_wide(problem, detail, width):
    page = printed(problem.spec(), width, detail=detail)
    assert not re.search(
        r" [-+] +-\d|(?<![\w/'])1 [a-zR]\d|-0\b|[{}]|None", re.sub(".*│.*│.*│.*", "", page)
    )
    assert max(map(len, page.splitlines())) <= width
