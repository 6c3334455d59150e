"""The scikit-learn estimators."""

from collections.abc import Mapping, Sequence
from typing import Any, Literal, TypeVar

import numpy as np
import pandas as pd
from sklearn.base import BaseEstimator, ClassifierMixin
from sklearn.feature_selection import SelectorMixin
from sklearn.utils.multiclass import check_classification_targets
from sklearn.utils.validation import (
    check_consistent_length,
    check_is_fitted,
    column_or_1d,
    validate_data,
)

from ._errors import InputError
from ._result import find
from ._table import Table, as_numbers, texts

Features = Sequence[str | int] | None
Seed = int | np.random.RandomState | np.random.Generator | None
Fitted = TypeVar("Fitted", bound="_Estimator")


class _Estimator(BaseEstimator):
    _command: str
    _nominal: frozenset[int] | None = None
    """The places of the columns that held categories in `fit`."""

    def fit(
        self: Fitted, X: Any, y: Any, batch: Any = None, groups: Any = None, hierarchy: Any = None
    ) -> Fitted:
        """Chooses the features.

        With a `batch` for each sample, only those of one are compared. Samples with one value in
        `groups`, or else with one name in the index, are held out together. For a panel,
        `hierarchy` has each sample's coarse class, such as its lineage.
        """
        table = self._classified(X, y, batch, groups, hierarchy)
        categorical = isinstance(getattr(y, "dtype", None), pd.CategoricalDtype)
        options = {**self._options(), **{name: name for name in table.annotations}}
        self.result_ = find(self._command, table, options, y if categorical else self.classes_)
        self.support_ = np.isin(table.features, self.result_)
        return self

    def _require(self, y: Any) -> None:
        if y is None:
            raise InputError(
                f"{type(self).__name__} requires y to be passed, but the target y is None."
            )

    def _classified(self, X: Any, y: Any, batch: Any, groups: Any, hierarchy: Any) -> Table:
        """The training table with its classes, whose annotations are named as their options."""
        self._require(y)
        y = column_or_1d(y, warn=True)
        check_classification_targets(y)
        check_consistent_length(X, y, batch, groups, hierarchy)
        given = {"class": y, "batch": batch, "group": groups, "hierarchy": hierarchy}
        annotations = {name: texts(each) for name, each in given.items() if each is not None}
        table = self._table(X, annotations, reset=True)
        self.classes_ = np.unique(y)
        if len(self.classes_) < 2:
            raise InputError("`y` has only 1 class, and two are needed to tell apart.")
        if len(set(texts(self.classes_)) - {""}) < len(self.classes_):
            raise InputError(
                "`y` has classes that are empty or differ only in blanks. Rename them."
            )
        return table

    def _options(self) -> dict[str, Any]:
        return dict(self.get_params())

    def _table(self, X: Any, annotations: Mapping[str, Sequence[str]], reset: bool) -> Table:
        samples = texts(map(str, X.index)) if isinstance(X, pd.DataFrame) else None
        if isinstance(X, pd.DataFrame) and not all(map(pd.api.types.is_numeric_dtype, X.dtypes)):
            validate_data(self, X, reset=reset, skip_check_array=True)
            X = self._typed(X, reset)
        else:
            if reset:
                self._nominal = frozenset()
            X = validate_data(
                self,
                X,
                reset=reset,
                accept_sparse=["csr", "csc"],
                dtype=[np.float64, np.float32],
                ensure_all_finite=False,
            )
        return Table(X, self._names(), samples, annotations)

    def _names(self) -> list[str]:
        numbered = (f"x{i}" for i in range(self.n_features_in_))
        return list(getattr(self, "feature_names_in_", numbered))

    def _typed(self, X: pd.DataFrame, reset: bool) -> pd.DataFrame:
        """The values decide in `fit` which columns hold numbers, and that holds from then on."""
        columns = [column for _, column in X.items()]
        for place, column in enumerate(columns):
            if reset:
                may_be_numbers = column.dtype == object or isinstance(column.dtype, pd.StringDtype)
            else:
                may_be_numbers = self._nominal is not None and place not in self._nominal
            if may_be_numbers and not pd.api.types.is_numeric_dtype(column):
                numbers = as_numbers(column, required=not reset)
                columns[place] = column if numbers is None else numbers
        if reset:
            numeric = map(pd.api.types.is_numeric_dtype, columns)
            self._nominal = frozenset(place for place, yes in enumerate(numeric) if not yes)
        return pd.concat(columns, axis=1)

    def __sklearn_is_fitted__(self) -> bool:
        return hasattr(self, "result_")

    def __sklearn_tags__(self) -> Any:
        tags = super().__sklearn_tags__()
        tags.input_tags.sparse = tags.input_tags.allow_nan = tags.target_tags.required = True
        return tags


class _Selector(SelectorMixin, _Estimator):
    def _get_support_mask(self) -> Any:
        check_is_fitted(self)
        return self.support_

    def __sklearn_tags__(self) -> Any:
        tags = super().__sklearn_tags__()
        tags.transformer_tags.preserves_dtype = ["float64", "float32"]
        return tags


class _Panel(_Estimator):
    _command = "panel"
    add: int | None = None

    def __init__(
        self,
        size: int | Literal["auto"] | None = None,
        *,
        include: Features = None,
        add: int | None = None,
        exclude: Features = None,
        keep: Features = None,
        exclude_pattern: str | None = None,
        costs: Mapping[str, float] | None = None,
        budget: float | None = None,
        min_per_class: int = 0,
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
        self.rescale = rescale
        self.as_is = as_is
        self.size = size
        self.add = add
        self.include = include
        self.exclude = exclude
        self.keep = keep
        self.exclude_pattern = exclude_pattern
        self.costs = costs
        self.budget = budget
        self.min_per_class = min_per_class
        self.max_expression = max_expression
        self.min_expression = min_expression
        self.normalize = normalize
        self.gap = gap
        self.time_limit = time_limit
        self.work_limit = work_limit
        self.threads = threads
        self.random_state = random_state

    def _options(self) -> dict[str, Any]:
        size = self.size
        if isinstance(size, int | np.integer) and size > self.n_features_in_:
            raise InputError(
                f"`size={size}` is too large for X with n_features={self.n_features_in_}."
            )
        return {**super()._options(), "rescale": None, "as_is": None}

    def _apply(self, table: Table) -> dict[str, Any]:
        if self.rescale not in (False, True, "auto"):
            raise InputError(f"`rescale` must be False, True or 'auto', not {self.rescale!r}.")
        options = {
            "as-is": bool(self.as_is),
            "rescale": self.rescale not in (False, "auto"),
            "same-scale": not (self.as_is or self.rescale),
        }
        return self.result_._apply(table, {name: on for name, on in options.items() if on})

    def _new_table(self, X: Any, batch: Any) -> Table:
        check_is_fitted(self)
        check_consistent_length(X, batch)
        return self._table(X, {} if batch is None else {"batch": texts(batch)}, reset=False)

    def _predictions(self, X: Any, batch: Any) -> list[dict[str, Any]]:
        return list(self._apply(self._new_table(X, batch))["predictions"])


class PanelSelector(_Selector, _Panel):
    """Keeps the `size` features that tell the classes apart best.

    Without a size, or with "auto", it is the smallest that does as well as any on held-out samples.

    Each argument is the option of `discern panel` with that name, and `random_state` is its seed.
    `include` and `exclude` take names or numbers of columns, and `costs` a cost for each name.
    `add`, in place of `size`, keeps the included features and so many more.
    `normalize` applies to choosing alone: `transform` keeps the values as they are.

    After `fit`, `result_` has the features with their loss, its bound and the report.
    """


class PanelClassifier(ClassifierMixin, _Panel):
    """Chooses a panel as `PanelSelector` does, and classifies by it as `discern apply` does.

    A row's answer does not depend on the other rows, so samples on another scale than the training
    samples raise `InputError`. `rescale="auto"` rescales them where that is needed and can be
    checked, `rescale=True` always does, and `as_is=True` takes any scale as it stands.
    """

    def predict_proba(self, X: Any, batch: Any = None) -> Any:
        """Each sample's probability of each class, in the order of `classes_`."""
        rows = self._predictions(X, batch)
        names = texts(self.classes_)
        even = dict.fromkeys(rows[0]["probabilities"], 1 / len(rows[0]["probabilities"]))
        known = [row["probabilities"] if row["class"] else even for row in rows]
        # A stray class of one sample was left out of the training.
        return np.array([[each.get(name, 0.0) for name in names] for each in known])

    def unlike(self, X: Any, batch: Any = None) -> Any:
        """Whether each sample is unlike every training class, as one in twenty is by chance."""
        return np.array([row["unlike"] for row in self._predictions(X, batch)])

    def predict(self, X: Any, batch: Any = None) -> Any:
        """Each sample's likeliest class."""
        likeliest = self.predict_proba(X, batch).argmax(axis=1)
        return self.classes_[likeliest]


class AlphaBetaSelector(_Selector):
    """Keeps the fewest features in which any two samples of different classes differ in `alpha`.

    Each argument is the option of `discern select` with that name, and `random_state` is its seed.
    Without `alpha` it takes the greatest that the data allow. `fit` raises `NoSetError` if no set
    meets the demands, as when two samples clash; `cap_demand=True` goes on without such pairs.

    After `fit`, `result_` has the features with their bounds and the report.
    """

    _command = "select"

    def __init__(
        self,
        alpha: int | None = None,
        *,
        beta: int = 0,
        max_features: int | None = None,
        cap_demand: bool = False,
        discretizer: str | None = None,
        include: Features = None,
        exclude: Features = None,
        keep: Features = None,
        exclude_pattern: str | None = None,
        normalize: str | None = None,
        method: str | None = None,
        time_limit: float | None = None,
        work_limit: int | None = None,
        threads: int | None = None,
        random_state: Seed = 1,
    ) -> None:
        self.alpha = alpha
        self.beta = beta
        self.max_features = max_features
        self.cap_demand = cap_demand
        self.discretizer = discretizer
        self.include = include
        self.exclude = exclude
        self.keep = keep
        self.exclude_pattern = exclude_pattern
        self.normalize = normalize
        self.method = method
        self.time_limit = time_limit
        self.work_limit = work_limit
        self.threads = threads
        self.random_state = random_state
