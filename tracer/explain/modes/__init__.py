"""The modes, each of which picks what it needs from a question's parts."""
