"""The commands and environments of LaTeX, beside the symbols, that a formula may hold."""

from tracer.model.prose.maths import (
    THIN_SPACE,
    WIDE_SPACE,
    WORD_SPACE,
    Accent,
    Font,
)
from tracer.model.prose.symbols import BY_COMMAND

SPACES = {",": THIN_SPACE, ":": THIN_SPACE, ";": WORD_SPACE, " ": WORD_SPACE}
SPACES |= {"quad": WIDE_SPACE, "qquad": 2 * WIDE_SPACE}
FUNCTIONS = ("max", "min", "arg", "lim", "sup", "inf", "log", "ln", "exp", "det", "dim", "gcd")
FRACTIONS = ("frac", "dfrac", "tfrac")
TEXTS: dict[str, Font] = dict.fromkeys(("text", "textrm", "textit", "mbox"), "usual")
TEXTS |= {"textbf": "bold"}
FONTS: dict[str, Font] = {"mathrm": "upright", "mathsf": "upright", "mathit": "usual"}
FONTS |= {"mathbf": "bold", "boldsymbol": "bold", "bm": "bold"}
FONTS |= {"mathbb": "blackboard", "mathcal": "script"}
ACCENTS: dict[str, Accent] = {"bar": "bar", "overline": "line", "vec": "arrow"}
ACCENTS |= {"hat": "hat", "widehat": "hat", "tilde": "tilde", "widetilde": "tilde"}
# These change only a size, or a number that we do not print.
OF_LAYOUT = (
    *("!", "displaystyle", "textstyle", "limits", "nolimits", "nonumber", "notag"),
    *(size + side for size in ("big", "Big", "bigg", "Bigg") for side in ("", "l", "r")),
)
MATRICES = {"matrix": "  ", "smallmatrix": "  ", "pmatrix": "()", "bmatrix": "[]"}
MATRICES |= {"vmatrix": "||", "Bmatrix": "{}"}
SYSTEMS = ("aligned", "align", "split", "alignat", "alignedat", "equation", "gather", "gathered")
ENVIRONMENTS = (*MATRICES, *SYSTEMS, "cases", "array")
NEGATIONS = {"\\in": "notin", "=": "ne"}
FENCES = "()[]{}|‖⟨⟩⌊⌋⌈⌉"
KNOWN = (*BY_COMMAND, *SPACES, *FUNCTIONS, *FRACTIONS, *TEXTS, *FONTS, *ACCENTS, "sqrt")
