import pytest
from discern_select import AlphaBetaSelector, PanelClassifier, PanelRegressor, PanelSelector
from sklearn.utils.estimator_checks import parametrize_with_checks

pytestmark = pytest.mark.filterwarnings("ignore::discern_select.DiscernWarning")


# The checks fit on noise, where samples clash and the default discretizer rightly finds nothing.
@parametrize_with_checks(
    [
        PanelSelector(size=2),
        PanelClassifier(size=2),
        PanelRegressor(size=2),
        AlphaBetaSelector(alpha=1, cap_demand=True, discretizer="median"),
    ]
)
def test_the_checks_of_scikit_learn(estimator, check):
    check(estimator)
