"""Cross-validation of panels and sets."""

import io
import json
import os
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd

from . import _session
from ._estimators import PanelSelector
from ._result import FORMATS, framed, request, save
from ._table import Table


class Evaluation:
    """How a way of choosing features does on samples that had no part in it."""

    def __init__(self, texts: Mapping[str, str]) -> None:
        self._texts = dict(texts)

    @property
    def details(self) -> dict[str, Any]:
        """All figures: `balancedAccuracy`, `stability`, `pValue`, and for panels `size`, `auc`."""
        return dict(json.loads(self._texts["json"]))

    def to_frame(self) -> pd.DataFrame:
        """A row for each of several sizes, or else for each feature that a fold chose."""
        listing = io.StringIO(self._texts["csv"])
        return pd.read_csv(listing, dtype={"name": str}, keep_default_na=False, na_values=[""])

    def save(self, path: str | os.PathLike[str]) -> None:
        """Saves a .json, a .csv or an .html report."""
        save(path, self._texts.__getitem__)

    def __repr__(self) -> str:
        keys = ("size", "recommendedSize", "balancedAccuracy", "auc")
        shown = {key: self.details.get(key) for key in keys}
        return f"Evaluation({', '.join(f'{k}={v}' for k, v in shown.items() if v is not None)})"

    def _repr_html_(self) -> str:
        return framed(self._texts["html"])


def evaluate(
    X: Any,
    y: Any,
    size: int | Sequence[int] | None = None,
    *,
    batch: Any = None,
    groups: Any = None,
    hierarchy: Any = None,
    **options: Any,
) -> Evaluation:
    """Cross-validates panels of each `size`, or without one the sets of `AlphaBetaSelector`.

    `y` holds classes. The further arguments are those of the selector, and `folds`, `repeats` and
    `permutations`. `PanelRegressor` and `PanelSurvival` have a method of this name.
    """
    table = PanelSelector()._classified(X, y, batch, groups, hierarchy)
    return cross_validate(table, size, {**options, **{name: name for name in table.annotations}})


def cross_validate(table: Table, size: Any, options: Mapping[str, Any]) -> Evaluation:
    sizes = None if size is None else np.atleast_1d(size).tolist()
    values, files = request(table, {**options, "size": sizes})
    answer = _session.call("evaluate", values, files, FORMATS)
    return Evaluation({form: answer[form] for form in FORMATS})
