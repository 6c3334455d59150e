"""The scikit-learn estimators."""

from collections.abc import Mapping, Sequence
from typing import Any, TypeVar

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
from ._table import Table, texts

Features = Sequence[str | int] | None
Fitted = TypeVar("Fitted", bound="_Estimator")
USUAL_SIZE = 10


class _Estimator(BaseEstimator):
    _command: str

    def fit(self: Fitted, X: Any, y: Any, batch: Any = None) -> Fitted:
        """Chooses the features. With a `batch` for each sample, only those of one are compared."""
        if y is None:
            raise InputError(
                f"{type(self).__name__} requires y to be passed, but the target y is None."
            )
        y = column_or_1d(y, warn=True)
        check_classification_targets(y)
        check_consistent_length(X, y, batch)
        annotations = {"class": texts(y), **({} if batch is None else {"batch": texts(batch)})}
        table = self._table(X, annotations, reset=True)
        self.classes_ = np.unique(y)
        if len(self.classes_) < 2:
            raise InputError("`y` has only 1 class, and two are needed to tell apart.")
        if len(set(texts(self.classes_)) - {""}) < len(self.classes_):
            raise InputError(
                "`y` has classes that are empty or differ only in blanks. Rename them."
            )
        options = {**self._options(), **{name: name for name in annotations}}
        self.result_ = find(self._command, table, options)
        self.support_ = np.isin(table.features, self.result_)
        return self

    def _options(self) -> dict[str, Any]:
        return dict(self.get_params())

    def _table(self, X: Any, annotations: Mapping[str, Sequence[str]], reset: bool) -> Table:
        named = isinstance(X, pd.DataFrame) and X.index.is_unique
        samples = texts(map(str, X.index)) if named else None
        if isinstance(X, pd.DataFrame) and not all(map(pd.api.types.is_numeric_dtype, X.dtypes)):
            validate_data(self, X, reset=reset, skip_check_array=True)
        else:
            X = validate_data(
                self,
                X,
                reset=reset,
                accept_sparse=["csr", "csc"],
                dtype=[np.float64, np.float32],
                ensure_all_finite=False,
            )
        names = getattr(self, "feature_names_in_", [f"x{i}" for i in range(X.shape[1])])
        return Table(X, list(names), samples, annotations)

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

    def __init__(
        self,
        size: int | None = None,
        *,
        include: Features = None,
        exclude: Features = None,
        exclude_pattern: str | None = None,
        costs: Mapping[str, float] | None = None,
        budget: float | None = None,
        min_per_class: int = 0,
        normalize: str | None = None,
        gap: float | None = None,
        time_limit: float | None = None,
        work_limit: int | None = None,
        threads: int | None = None,
        random_state: int | None = 1,
    ) -> None:
        self.size = size
        self.include = include
        self.exclude = exclude
        self.exclude_pattern = exclude_pattern
        self.costs = costs
        self.budget = budget
        self.min_per_class = min_per_class
        self.normalize = normalize
        self.gap = gap
        self.time_limit = time_limit
        self.work_limit = work_limit
        self.threads = threads
        self.random_state = random_state

    def _options(self) -> dict[str, Any]:
        size = min(USUAL_SIZE, self.n_features_in_) if self.size is None else self.size
        if isinstance(size, int | np.integer) and size > self.n_features_in_:
            raise InputError(
                f"`size={size}` is too large for X with n_features={self.n_features_in_}."
            )
        return {**super()._options(), "size": size}


class PanelSelector(_Selector, _Panel):
    """Keeps the `size` features that tell the classes apart best: 10, or all if there are fewer.

    Each argument is the option of `discern panel` with that name, and `random_state` is its seed.
    `include` and `exclude` take names or numbers of columns, and `costs` a cost for each name.
    `normalize` applies to choosing alone: `transform` keeps the values as they are.

    After `fit`, `result_` has the features with their loss, its bound and the report.
    """


class PanelClassifier(ClassifierMixin, _Panel):
    """Chooses a panel as `PanelSelector` does, and classifies by it as `discern apply` does."""

    def predict_proba(self, X: Any, batch: Any = None) -> Any:
        """Each sample's probability of each class, in the order of `classes_`."""
        check_is_fitted(self)
        check_consistent_length(X, batch)
        table = self._table(X, {} if batch is None else {"batch": texts(batch)}, reset=False)
        rows = self.result_._apply(table, {"normalize": self.normalize or "none"})
        names = texts(self.classes_)
        return np.array([[row["probabilities"][name] for name in names] for row in rows])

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
        exclude_pattern: str | None = None,
        normalize: str | None = None,
        method: str | None = None,
        time_limit: float | None = None,
        work_limit: int | None = None,
        threads: int | None = None,
        random_state: int | None = 1,
    ) -> None:
        self.alpha = alpha
        self.beta = beta
        self.max_features = max_features
        self.cap_demand = cap_demand
        self.discretizer = discretizer
        self.include = include
        self.exclude = exclude
        self.exclude_pattern = exclude_pattern
        self.normalize = normalize
        self.method = method
        self.time_limit = time_limit
        self.work_limit = work_limit
        self.threads = threads
        self.random_state = random_state
