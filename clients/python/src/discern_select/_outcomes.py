"""The scikit-learn estimators for a number and for survival."""

import io
from collections.abc import Mapping
from dataclasses import replace
from typing import Any, Literal, TypeVar

import numpy as np
import pandas as pd
from scipy import sparse
from sklearn.base import RegressorMixin, clone
from sklearn.utils.validation import (
    check_array,
    check_consistent_length,
    check_is_fitted,
    column_or_1d,
)

from ._errors import InputError
from ._estimators import Features, Seed, _Panel
from ._evaluation import Evaluation, cross_validate
from ._result import column_names, find
from ._table import Table, as_read, texts

Fitted = TypeVar("Fitted", bound="_OutcomePanel")


class _OutcomePanel(_Panel):
    def __init__(
        self,
        size: int | Literal["auto"] | None = None,
        *,
        adjust: Features = None,
        include: Features = None,
        add: int | None = None,
        exclude: Features = None,
        keep: Features = None,
        exclude_pattern: str | None = None,
        costs: Mapping[str, float] | None = None,
        budget: float | None = None,
        max_expression: float | None = None,
        min_expression: float | None = None,
        normalize: str | None = None,
        gap: float | None = None,
        time_limit: float | None = None,
        work_limit: int | None = None,
        threads: int | None = None,
        random_state: Seed = 1,
        rescale: bool | str = False,
        as_is: bool = False,
    ) -> None:
        self.adjust = adjust
        super().__init__(
            size,
            include=include,
            add=add,
            exclude=exclude,
            keep=keep,
            exclude_pattern=exclude_pattern,
            costs=costs,
            budget=budget,
            max_expression=max_expression,
            min_expression=min_expression,
            normalize=normalize,
            gap=gap,
            time_limit=time_limit,
            work_limit=work_limit,
            threads=threads,
            random_state=random_state,
            rescale=rescale,
            as_is=as_is,
        )

    def _outcome(self, y: Any) -> dict[str, Any]:
        """The columns of `y`, each under its option."""
        raise NotImplementedError

    def fit(self: Fitted, X: Any, y: Any, batch: Any = None, groups: Any = None) -> Fitted:  # type: ignore[override]
        """Chooses the features, and fits the model on them and the covariates.

        With a `batch` for each sample, only those of one are compared. Samples with one value in
        `groups`, or else with one name in the index, are held out together.
        """
        self.result_ = find("panel", *self._asked(X, y, batch, groups), ())
        self.support_ = np.isin(self._names(), self.result_)
        return self

    def evaluate(
        self, X: Any, y: Any, size: Any = None, batch: Any = None, groups: Any = None, **folds: int
    ) -> Evaluation:
        """Cross-validates such panels of each `size`, with `folds` and `repeats`. It fits none."""
        table, options = clone(self)._asked(X, y, batch, groups)
        if size is None and self.size != "auto":
            size = self.size
        return cross_validate(table, size, {**options, **folds})

    def _asked(self, X: Any, y: Any, batch: Any, groups: Any) -> tuple[Table, dict[str, Any]]:
        self._require(y)
        given = {**self._outcome(y), "batch": batch, "group": groups}
        check_consistent_length(X, *given.values())
        table = self._table(X, {}, reset=True)
        if table.values.shape[0] < 2:
            raise InputError("X has only 1 sample, and a panel needs several.")
        names = list(map(as_read, table.features))
        options = self._options()
        for key in ("adjust", "include", "exclude", "keep"):
            if options[key] is not None:
                options[key] = column_names(key, options[key], names)
        self._covariates = options.pop("adjust") or []
        # A column that is named as `y`, or as one of its fields, is the outcome itself.
        own = getattr(getattr(y, "dtype", None), "names", None) or getattr(
            y, "columns", [getattr(y, "name", None)]
        )
        self._withheld = {name for name in own if name in names}
        for name in self._covariates:
            if name not in names or name in self._withheld or "," in name:
                raise InputError(
                    f"`adjust` names {name!r}, but takes only columns of X that are not the "
                    "outcome and have no comma in their names."
                )
        self._columns = {}
        for option in (option for option, each in given.items() if each is not None):
            self._columns[option] = option
            while self._columns[option] in names:
                self._columns[option] += "_"
        options.update(self._columns, adjust=",".join(self._covariates) or None)
        return self._annotated(table, given), options

    def _annotated(self, table: Table, given: Mapping[str, Any]) -> Table:
        """Adds the columns, and moves the covariates out of the features."""
        names = list(map(as_read, table.features))
        notes = {
            self._columns.get(key, key): texts(each)
            for key, each in given.items()
            if each is not None
        }
        cells = getattr(table.values, "iloc", table.values)
        for name in self._covariates:
            column = cells[:, [names.index(name)]]
            notes[name] = texts(np.ravel(column.toarray() if sparse.issparse(column) else column))
        apart = {*self._covariates, *self._withheld}
        kept = [place for place, name in enumerate(names) if name not in apart]
        values = cells[:, kept] if apart else table.values
        features = [table.features[place] for place in kept]
        return replace(table, values=values, features=features, annotations=notes)

    def _new_table(self, X: Any, batch: Any) -> Table:
        return self._annotated(super()._new_table(X, batch), {"batch": batch})

    def predict(self, X: Any, batch: Any = None) -> Any:
        """Each sample's score. It is NaN, with a warning, without a covariate or any feature."""
        return np.array([row["prediction"] for row in self._predictions(X, batch)], dtype=float)

    @property
    def formula_(self) -> pd.DataFrame:
        """The score's terms: each `coefficient` times a value held between `low` and `high`."""
        check_is_fitted(self)
        listing = io.StringIO(self.result_._text("csv"))
        words = dict.fromkeys(("name", "category"), str)
        return pd.read_csv(listing, dtype=words, keep_default_na=False, na_values=[""])

    @property
    def coef_(self) -> Any:
        """A weight for each column of X, which holds between the limits in `formula_`."""
        return self._linear()[1]

    @property
    def intercept_(self) -> float:
        """The constant that goes with `coef_`, where `predict` is given no `batch`."""
        return self._linear()[0]

    def _linear(self) -> tuple[float, Any]:
        check_is_fitted(self)
        model = self.result_.details["model"]
        if self.normalize not in (None, "none") or any(
            "category" in term for term in model["terms"] + model["covariates"]
        ):
            raise AttributeError(
                "With categories or `normalize`, the columns of X have no single weights. "
                "Use `formula_`."
            )
        weights = {
            each["feature"]: each["weights"][0] / each["deviation"] for each in model["terms"]
        }
        shift = sum(weights[each["feature"]] * each["mean"] for each in model["terms"])
        weights.update({each["name"]: each["weight"] for each in model["covariates"]})
        return model["intercept"] - shift, np.array(
            [weights.get(as_read(name), 0.0) for name in self._names()]
        )


class PanelRegressor(RegressorMixin, _OutcomePanel):
    """Chooses the `size` features that predict a number best, and predicts by ridge regression.

    `adjust` takes names or numbers of columns of X. They are in the model but not in the panel, so
    features are chosen for what they add. The other arguments are those of `PanelClassifier`.

    After `fit`, `result_` has the features, the held-out figures and the report.
    """

    def _outcome(self, y: Any) -> dict[str, Any]:
        y = column_or_1d(y, warn=True)
        return {
            "outcome": check_array(
                y, ensure_2d=False, dtype=float, ensure_all_finite="allow-nan", input_name="y"
            )
        }


class PanelSurvival(_OutcomePanel):
    """Chooses the `size` features that predict the time to an event best, for a ridge Cox model.

    `y` is a structured array, as in scikit-survival: the first field is True where the event
    happened, and the second has the time. `predict` gives the logarithm of the relative hazard, so
    a higher score means an earlier event. The arguments are those of `PanelRegressor`.
    """

    def _outcome(self, y: Any) -> dict[str, Any]:
        y = y.to_records(index=False) if isinstance(y, pd.DataFrame) else np.asarray(y)
        fields = [y[name] for name in y.dtype.names or ()]
        if len(fields) != 2 or fields[0].dtype != bool or fields[1].dtype.kind not in "fiu":
            raise InputError(
                "`y` must have two fields: True where the event happened, and then the time. "
                "Make it with np.rec.fromarrays([status == 1, time], names='event,time')."
            )
        return {"event": fields[0].astype(int), "time": fields[1]}

    def score(self, X: Any, y: Any, batch: Any = None) -> float:
        """Harrell's concordance: how often the earlier of two events has the higher score."""
        outcome = self._outcome(y)
        check_consistent_length(X, outcome["time"])
        table = self._new_table(X, batch)
        known = {self._columns[option]: texts(each) for option, each in outcome.items()}
        answer = self._apply(replace(table, annotations={**table.annotations, **known}))
        concordance = (answer["figures"] or {}).get("concordance")
        if concordance is None:
            raise InputError(
                "No sample outlasts another's event, so there is no concordance. Add samples."
            )
        return float(concordance["value"])
