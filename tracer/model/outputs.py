"""What can be made of a trace, and by which engine."""

from typing import Literal

Mode = Literal["handout"]
Format = Literal["pdf", "tex"]
Engine = Literal["auto", "latex", "typst"]
