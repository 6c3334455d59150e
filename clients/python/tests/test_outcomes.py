"""Numbers, survival and cross-validation."""

import numpy as np
import pandas as pd
import pytest
from discern_select import InputError, PanelRegressor, PanelSurvival, evaluate
from discern_select._errors import spell
from scipy import sparse
from sklearn.model_selection import cross_val_score

pytestmark = pytest.mark.filterwarnings("ignore::discern_select.DiscernWarning")


@pytest.fixture(scope="module")
def study():
    """g0, g1 and age make the outcome, and g2 only mirrors age."""
    random = np.random.default_rng(1)
    X = pd.DataFrame(random.normal(8, 1, (150, 12))).add_prefix("g")
    X["age"] = 60 + 10 * (X.g2 - 8) + random.normal(0, 1, 150)
    signal = X.g0 - X.g1 + (X.age - 60) / 5
    time = np.ceil(20 * random.exponential(np.exp(-signal)))
    survival = np.rec.fromarrays([time < 60, np.minimum(time, 60)], names="cens,months")
    return X, signal + random.normal(0, 0.3, 150), survival


def test_a_number_is_predicted_by_its_coefficients_within_their_limits(study):
    X, y, _ = study
    model = PanelRegressor(2, adjust=["age"]).fit(X, y)

    assert list(X.columns[model.support_]) == ["g0", "g1"]
    assert sorted(model.result_.to_frame().index) == ["g0", "g1"]
    assert model.score(X, y) > 0.95
    limits = model.formula_.set_index("name").reindex(X.columns)
    held = X.clip(limits.low, limits.high, axis=1)
    np.testing.assert_allclose(model.predict(X), held @ model.coef_ + model.intercept_, atol=1e-4)
    numbered = PanelRegressor(2, adjust=[12]).fit(sparse.csr_array(X), y)
    np.testing.assert_allclose(numbered.coef_, model.coef_)


def test_a_covariate_may_be_words_and_the_outcome_is_no_feature(study):
    X, y, _ = study
    X = X.assign(sex=["f", "m"] * 75, dose=y + [0, 3] * 75)
    model = PanelRegressor(2, adjust=["age", "sex"]).fit(X, X.dose)

    assert sorted(model.result_) == ["g0", "g1"]
    assert model.formula_.set_index("name").coefficient["sex"] == pytest.approx(3, abs=0.3)
    assert not hasattr(model, "coef_")
    assert model.score(X, X.dose) > 0.95
    with pytest.raises(InputError, match="`adjust` names 'weight'"):
        PanelRegressor(2, adjust=["weight"]).fit(X, y)


def test_another_scale_is_refused_unless_it_may_be_rescaled(study):
    X, y, _ = study
    X = X.drop(columns="age")
    model = PanelRegressor(3).fit(X, y)

    with pytest.raises(InputError, match="not on the scale"):
        model.predict(X * 3 + 100)
    assert model.set_params(rescale=True).score(X * 3 + 100, y) > 0.9


def test_survival_is_scored_by_the_concordance_of_the_risks(study):
    X, _, y = study
    model = PanelSurvival(2, adjust=["age"]).fit(X.assign(months=y.months), y)

    assert sorted(model.result_) == ["g0", "g1"]
    risk = model.predict(X.assign(months=0))
    tied = (y.months[:, None] == y.months) & ~y.cens
    earlier = y.cens[:, None] & ((y.months[:, None] < y.months) | tied)
    expected = (risk[:, None] > risk)[earlier].mean()
    assert model.score(X.assign(months=0), y) == pytest.approx(expected, abs=1e-3)
    assert cross_val_score(PanelSurvival(3), X, y, cv=2).min() > 0.75
    with pytest.raises(InputError, match="`y` must have two fields"):
        model.fit(X, y.months)


def test_sizes_are_compared_for_a_number_and_for_survival(study):
    X, y, survival = study
    for model, outcome in (
        (PanelRegressor(adjust=["age"]), y),
        (PanelSurvival(adjust=["age"]), survival),
    ):
        found = model.evaluate(X, outcome, [1, 2, 6], repeats=2)

        assert found.details["recommendedSize"] == 2
        assert list(found.to_frame()["size"]) == [1, 2, 6]
        assert not hasattr(model, "n_features_in_")


def test_evaluate_compares_sizes(study, tmp_path):
    X, _, _ = study
    found = evaluate(X, X.g0 > X.g1, [1, 2], repeats=1, folds=3)

    assert found.details["size"] == 2
    assert list(found.to_frame()["size"]) == [1, 2]
    found.save(tmp_path / "sizes.html")
    assert "<html" in (tmp_path / "sizes.html").read_text()


@pytest.mark.parametrize(
    ("parts", "expected"),
    [
        (["It is slow. With ", "checkpoint=DIR", " it goes on."], "It is slow."),
        (["No set. Try ", "differences=", " or ", "beta=0", "."], "No set. Try `beta=0`."),
        (["Use ", "panel", " TABLE ", "size=K", "."], "Use PanelSelector with `size`."),
        (["No reader. Run ", "plugins", "."], "No reader."),
    ],
)
def test_messages_advise_only_what_python_has(parts, expected):
    assert spell(parts, {}) == expected


def test_a_feature_that_is_named_like_an_outcome_can_be_kept(study):
    X, _, y = study
    X = X.rename(columns={"g0": "time"})

    assert "time" not in PanelSurvival(2, adjust=["age"]).fit(X, y).result_
    model = PanelSurvival(2, adjust=["age"], keep=["time"]).fit(X, y)
    assert "time" in model.result_
    assert model.score(X, y) > 0.85
