"""Discern's refusals and warnings, in the words of Python."""

import re
from collections.abc import Mapping, Sequence

ARGUMENTS = {
    **dict.fromkeys(("class", "labels", "outcome", "time", "event"), "y"),
    "group": "groups",
    "seed": "random_state",
}
COMMANDS = {
    "panel": "PanelSelector",
    "select": "AlphaBetaSelector",
    "apply": "predict",
    "evaluate": "evaluate",
}
# Advice to use one of these options, or any other command, is left out.
LACKING = {"checkpoint", "part", "differences", "event-code", "lp", "mip", "missing", "output"}
ABSENT = "\0"


class DiscernError(RuntimeError):
    """Discern, or the Java that it runs on, has failed."""


class InputError(DiscernError, ValueError):
    """The data or an argument is wrong."""


class NoSetError(DiscernError, ValueError):
    """No set meets the demands, or none was found within the limits."""


class DiscernWarning(UserWarning):
    """Something about the data or the result that deserves a look."""


def error(kind: str, text: str) -> DiscernError:
    types = {"INPUT": InputError, "NO_SET": NoSetError, "LIMIT": NoSetError}
    return types.get(kind, DiscernError)(text)


def spell(parts: Sequence[str], arguments: Mapping[str, str]) -> str:
    """Joins a message, which holds by turns a text and either `option=value` or a command."""

    def argument(option: str, value: str = "") -> str:
        if option in LACKING:
            return ABSENT
        if option == "drop-samples":
            return "a subset of the rows"
        name = arguments.get(option) or ARGUMENTS.get(option) or option.replace("-", "_")
        if not value or value.isupper():
            return f"`{name}`"
        return f"`{name}={value if re.fullmatch(r'-?[0-9.]+', value) else repr(value)}`"

    def part(place: int, text: str) -> str:
        if place % 2:
            return argument(*text.split("=", 1)) if "=" in text else COMMANDS.get(text, ABSENT)
        # Warnings are plain sentences, since results store them.
        typed = r"(?<!\S)--([a-z][a-z-]+)(?: (log-\w+|none))?"
        text = re.sub(
            r"\bdiscern (panel|select|apply|evaluate)\b", lambda found: COMMANDS[found[1]], text
        )
        text = " with " if text == " TABLE " else text
        return re.sub(typed, lambda found: argument(found[1], found[2] or ""), text)

    whole = "".join(part(place, text) for place, text in enumerate(parts))
    whole = re.sub(r"\0,? or | \(\0[^)]*\)", "", whole)
    cause, *advice = re.split(r"(?<=\.)(?=\s)", whole)
    kept = "".join(sentence for sentence in advice if ABSENT not in sentence)
    return cause.replace(ABSENT, "an option that Python lacks") + kept
