"""Finding a panel or a set, and what can be done with one."""

import csv
import html
import io
import json
import os
from collections.abc import Callable, Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from . import _session
from ._errors import InputError
from ._table import Table, as_read, texts

FORMATS = ("json", "csv", "html")


class Result(list[str]):
    """The names of the chosen features, as a list that also holds all that is known of them."""

    _classes: Sequence[str] = ()
    """The classes in the caller's order."""

    def __init__(self, saved: str, features: Iterable[str]) -> None:
        self._saved = saved
        own = {as_read(name): name for name in features}
        super().__init__(own[feature["name"]] for feature in self.details["features"])

    @property
    def details(self) -> dict[str, Any]:
        """The result as the command's `--json` prints it: `loss`, `lossLowerBound`, `status`."""
        return dict(json.loads(self._saved))

    @property
    def by_class(self) -> dict[str, list[str]]:
        """The features under the class in which each is highest, as `dotplot` takes groups.

        Those that mark no class are under "none", in brackets if a class has that name.
        """
        if "classes" not in self.details:
            raise AttributeError("A panel for a number or for survival has no `by_class`.")
        groups: dict[str, list[str]] = {
            name: [] for name in (*map(as_read, self._classes), *self.details["classes"])
        }
        rest = "(none)" if "none" in groups else "none"
        for name, high in self.to_frame()["highIn"].items():
            groups.setdefault(high[0] if high else rest, []).append(str(name))
        return {label: names for label, names in groups.items() if names}

    @property
    def distances(self) -> pd.DataFrame:
        """How many standard deviations apart a panel sets two classes, the nearest pair first."""
        pairs = self.details.get("distances", [])
        return pd.DataFrame(pairs, columns=["first", "second", "distance"])

    def to_frame(self) -> pd.DataFrame:
        """A row for each feature, in the order of `details`, whatever was done to the list."""
        frame = pd.DataFrame(self.details["features"])
        if "highIn" not in frame and "classes" in self.details:
            listed = pd.read_csv(io.StringIO(self._text("csv")), dtype=str, keep_default_na=False)
            frame["highIn"] = [names.split(";") if names else [] for names in listed["highIn"]]
        own = {as_read(name): name for name in self}
        return frame.assign(name=[own.get(name, name) for name in frame["name"]]).set_index("name")

    def save(self, path: str | os.PathLike[str]) -> None:
        """Saves the .json for `discern apply`, a .csv of the features, or an .html report."""
        save(path, self._text)

    def _text(self, form: str) -> str:
        if form == "json":
            return self._saved
        return _session.call("show", {}, self._file(), [form])[form]

    def _file(self) -> dict[str, _session.Writer]:
        return {"the result": lambda out: out.write(self._saved.encode())}

    def _repr_html_(self) -> str:
        return framed(self._text("html"))

    def _apply(self, table: Table, options: Mapping[str, Any]) -> dict[str, Any]:
        values = {"result": "the result", "table": "X", **options}
        answer = _session.call("apply", values, {**self._file(), "X": table.write})
        return dict(json.loads(answer["json"]))


def save(path: str | os.PathLike[str], text: Callable[[str], str]) -> None:
    """Writes the text of the format that the path ends in."""
    form = Path(path).suffix.lower().removeprefix(".")
    if form not in FORMATS:
        raise InputError(f"`path` must end in .json, .csv or .html, and is {path}.")
    Path(path).write_bytes(text(form).encode())


def framed(page: str) -> str:
    """A report as a notebook shows it."""
    return (
        '<iframe title="Discern report" sandbox="allow-scripts" '
        'style="width: 100%; height: 720px; border: 0; background: white" '
        f'srcdoc="{html.escape(page)}"></iframe>'
    )


def find(
    command: str,
    table: Table,
    options: Mapping[str, Any],
    classes: Any,
    name: str = "X",
    arguments: Mapping[str, str] | None = None,
) -> Result:
    """Runs `panel` or `select`, whose options are named as Python's arguments are.

    `classes` has the class of each sample, and gives their order.
    """
    values, files = request(table, options, name)
    saved = _session.call(command, values, files, arguments=arguments)["json"]
    result = Result(saved, table.features)
    result._classes = texts(pd.Categorical(classes).categories)
    return result


def request(
    table: Table, options: Mapping[str, Any], name: str = "X"
) -> tuple[dict[str, Any], dict[str, _session.Writer]]:
    """The values of a command's options, and the files that they name."""
    values: dict[str, Any] = {"table": name, "exact-classes": True}
    files: dict[str, _session.Writer] = {name: table.write}
    for key, value in options.items():
        if value is None:
            continue
        if key in ("include", "exclude", "keep"):
            value = column_names(key, value, list(table.features))
        elif key == "costs":
            files["costs"], value = _costs(value), "costs"
        elif isinstance(value, np.random.RandomState | np.random.Generator):
            value = int.from_bytes(value.bytes(3), "little")
        option = "seed" if key == "random_state" else key.replace("_", "-")
        values[option] = value.item() if isinstance(value, np.generic) else value
        if not isinstance(values[option], str | int | float | list):
            raise InputError(f"`{key}` takes a number or a text, not {value!r}.")
    return values, files


def column_names(argument: str, given: Any, features: list[str]) -> list[str]:
    """Names, or the numbers of columns."""
    names = []
    for item in [given] if isinstance(given, str) else given:
        if isinstance(item, bool | np.bool_) or (
            isinstance(item, int | np.integer) and not 0 <= item < len(features)
        ):
            raise InputError(f"`{argument}` takes names or numbers of columns, not {item}.")
        names.append(as_read(features[item] if isinstance(item, int | np.integer) else item))
    return names


def _costs(costs: Any) -> _session.Writer:
    text = io.StringIO()
    csv.writer(text).writerows([("name", "cost"), *dict(costs).items()])
    return lambda out: out.write(text.getvalue().encode())
