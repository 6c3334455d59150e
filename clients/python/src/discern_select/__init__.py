"""Small panels and feature sets with a proved bound. Discern's Java bundles do all the work."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from ._errors import DiscernError, DiscernWarning, InputError, NoSetError

if TYPE_CHECKING:
    from ._cells import panel
    from ._estimators import AlphaBetaSelector, PanelClassifier, PanelSelector
    from ._evaluation import Evaluation, evaluate
    from ._outcomes import PanelRegressor, PanelSurvival
    from ._result import Result

__all__ = [
    "AlphaBetaSelector",
    "DiscernError",
    "DiscernWarning",
    "Evaluation",
    "InputError",
    "NoSetError",
    "PanelClassifier",
    "PanelRegressor",
    "PanelSelector",
    "PanelSurvival",
    "Result",
    "evaluate",
    "panel",
]


def __getattr__(name: str) -> Any:
    """Imports on first use, so that the command `discern` need not wait for scikit-learn."""
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    module = {
        "panel": "._cells",
        "Result": "._result",
        "evaluate": "._evaluation",
        "Evaluation": "._evaluation",
        "PanelRegressor": "._outcomes",
        "PanelSurvival": "._outcomes",
    }.get(name, "._estimators")
    return getattr(import_module(module, __name__), name)


def __dir__() -> list[str]:
    return __all__
