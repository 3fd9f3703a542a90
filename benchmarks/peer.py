"""The handout's problem through SageMath's InteractiveLPProblem, into peer.tex."""

from pathlib import Path

import sage.all__sagemath_polyhedra  # noqa: F401
from sage.numerical.interactive_simplex_method import InteractiveLPProblemStandardForm

problem = InteractiveLPProblemStandardForm(
    [[1, 2, 2], [2, 1, 2], [2, 2, 1]], [20, 20, 20], [10, 12, 12]
)
Path("peer.tex").write_text(
    "\\documentclass{article}\\usepackage{amsmath,amssymb,xcolor}\\begin{document}\n"
    f"{problem.run_simplex_method()}\n\\end{{document}}\n"
)
