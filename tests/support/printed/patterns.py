"""Sentences to look for, each with what it claims. One that is never found fails the test."""

import re

from tests.support.printed.maths import formulas, names

_FORMULA = r"\$[^$]*\$"
_WORDS = {
    "sign": "positive|negative",
    "cost": "reduced cost|indicator",
    "first": "leftmost|earliest",
}
_FIELD = re.compile(r"\{(\w*)(?:([*+])|:([^}]*))?\}")


class Patterns:
    """A pattern is a sentence with fields, which its function gets by name.

    `{x}` is a formula, `{x*}` a list of variables and `{x+}` a list of formulas. `{x:a|b}` is a
    regular expression, and `{sign}`, `{cost}` and `{first}` are the words that follow the style.
    A field with no name, or that the function does not take, is only matched.
    """

    def __init__(self, *parts):
        self._patterns = [pattern for part in parts for pattern in part._patterns]
        self._found = set()

    def __call__(self, *sentences):
        def register(function):
            self._patterns += [_Pattern(sentence, function) for sentence in sentences]
            return function

        return register

    def search(self, text, reader):
        """Acts on each sentence that has a pattern, in the order of the text."""
        found = ((match, each) for each in self._patterns for match in each.regex.finditer(text))
        for match, pattern in sorted(found, key=lambda pair: pair[0].start()):
            self._act(pattern, match, reader)

    def read_all(self, text, reader):
        """As `search`, but every word of the text must be understood."""
        while text := text.strip():
            found = [(m, each) for each in self._patterns if (m := each.regex.match(text))]
            assert found, f"cannot read: {text}"
            match, pattern = max(found, key=lambda pair: pair[0].end())
            self._act(pattern, match, reader)
            text = text[match.end() :]

    def never_found(self):
        return [each.sentence for each in self._patterns if each not in self._found]

    def _act(self, pattern, match, reader):
        self._found.add(pattern)
        try:
            pattern.function(reader, **pattern.fields(match))
        except AssertionError as error:
            error.add_note(f"The page says: {match[0]}")
            raise


class _Pattern:
    def __init__(self, sentence, function):
        self.sentence, self.function, self._readers = sentence, function, {}
        parts, end = [], 0
        for field in _FIELD.finditer(sentence):
            parts += [re.escape(sentence[end : field.start()]), self._group(*field.groups())]
            end = field.end()
        self.regex = re.compile("".join(parts) + re.escape(sentence[end:]))

    def _group(self, name, plural, regex):
        regex, reader = regex or _WORDS.get(name), str
        if plural:
            regex = f"{_FORMULA}(?:(?:, | and ){_FORMULA})*"
            reader = names if plural == "*" else formulas
        elif regex is None:
            regex, reader = _FORMULA, lambda source: source.strip("$")
        code = self.function.__code__
        if name not in code.co_varnames[: code.co_argcount] or name in self._readers:
            return f"(?:{regex})"
        self._readers[name] = reader
        return f"(?P<{name}>{regex})"

    def fields(self, match):
        return {name: reader(match[name]) for name, reader in self._readers.items()}
