"""Run on the installed package, whose own command `discern` is the one to compare with."""

import json
import os
import pickle
import signal
import subprocess
import sys
import textwrap
from pathlib import Path

import discern_select
import numpy as np
import pandas as pd
import pytest
from discern_select import AlphaBetaSelector, InputError, NoSetError, PanelClassifier, PanelSelector
from scipy import sparse
from sklearn.linear_model import LogisticRegression
from sklearn.model_selection import GridSearchCV
from sklearn.pipeline import make_pipeline

COMMAND = Path(sys.executable).with_name("discern")


@pytest.fixture(scope="module")
def cells():
    """Counts in which gene i marks class i. The classes sort otherwise as text."""
    random = np.random.default_rng(1)
    y = np.array([2, 10, 1] * 40)
    rates = np.full((120, 30), 0.3)
    rates[np.arange(120), np.arange(120) % 3] = 6
    return pd.DataFrame(random.poisson(rates), columns=[f"gène,{i}" for i in range(30)]), y


def discern(*words):
    return json.loads(subprocess.check_output([COMMAND, *map(str, words), "--json"]))


def test_panel_set_and_probabilities_are_those_of_the_command_line(cells, tmp_path):
    X, y = cells
    X = X.astype(float).assign(site=np.where(y == 1, "north", "south"))
    X.iloc[3, 0] = np.nan
    X.assign(**{"class": y}).to_csv(tmp_path / "t.csv")

    model = PanelClassifier(size=5).fit(X, y)
    chosen = AlphaBetaSelector(alpha=1, cap_demand=True).fit(X, y)

    expected = discern("panel", tmp_path / "t.csv", "--size", 5)
    assert model.result_.details["features"] == expected["features"]
    assert model.result_.details["loss"] == expected["loss"]
    expected = discern("select", tmp_path / "t.csv", "--alpha", 1, "--cap-demand")
    assert list(chosen.get_feature_names_out()) == [each["name"] for each in expected["features"]]
    assert list(chosen.result_.to_frame().index) == chosen.result_
    model.result_.save(tmp_path / "p.json")
    applied = discern("apply", tmp_path / "p.json", tmp_path / "t.csv")["predictions"]
    assert list(model.predict_proba(X)[:, 2]) == [row["probabilities"]["10"] for row in applied]


def test_sparse_matrices_stay_sparse_and_give_the_same_panel(cells):
    X, y = cells
    dense = PanelSelector(size=4, include=[7]).fit(X.to_numpy(), y)

    selector = PanelSelector(size=4, include=["x7"]).fit(sparse.csr_array(X.to_numpy()), y)

    assert list(selector.get_support(indices=True)) == [0, 1, 2, 7]
    assert selector.result_.details["loss"] == dense.result_.details["loss"]
    assert sparse.issparse(selector.transform(sparse.csr_array(X.to_numpy())))


def test_costs_and_batches_reach_the_search(cells):
    X, y = cells
    selector = PanelSelector(size=3, costs={"gène,0": 9, "*": 1}, budget=3)

    result = selector.fit(X, y, batch=np.arange(120) % 2).result_

    assert "gène,0" not in result
    assert result.details["provenance"]["options"]["batch"] == "batch"


def test_a_grid_search_on_two_processes_and_a_pickle(cells):
    pipeline = make_pipeline(PanelSelector(), LogisticRegression())
    search = GridSearchCV(pipeline, {"panelselector__size": np.array([1, 3])}, cv=2, n_jobs=2)

    copy = pickle.loads(pickle.dumps(search.fit(*cells)))

    assert copy.best_params_ == {"panelselector__size": 3}
    assert copy.score(*cells) > 0.95
    assert "loss" in copy.best_estimator_[0].result_.details


def test_anndata_and_the_dot_plot(cells, tmp_path):
    scanpy = pytest.importorskip("scanpy")
    X, y = cells
    adata = scanpy.AnnData(sparse.csr_matrix(X.to_numpy(np.float32)))
    adata.var_names, adata.obs["type"] = X.columns, pd.Categorical(y.astype(str))
    adata.layers["reversed"] = adata.X[:, ::-1]

    genes = discern_select.panel(adata, groupby="type", size=3, normalize="log-cp10k")

    assert genes.by_class == {"2": ["gène,0"], "10": ["gène,1"], "1": ["gène,2"]}
    assert list(adata.var_names[adata.var["discern"]]) == sorted(genes)
    for names in (genes, genes.by_class):
        plot = scanpy.pl.dotplot(adata, names, groupby="type", return_fig=True)
        assert sorted(plot.dot_size_df.columns) == sorted(genes)
    assert "gène,29" in discern_select.panel(adata, "type", 3, layer="reversed")
    assert "gène,1" in genes._repr_html_()
    adata.write_h5ad(tmp_path / "still-writable.h5ad")
    with pytest.raises(InputError, match="`groupby` must be one of"):
        discern_select.panel(adata, groupby="kind", size=3)


@pytest.mark.parametrize(
    ("estimator", "error", "words"),
    [
        (PanelSelector(size=0), InputError, "`size` must be at least 1"),
        (
            PanelSelector(size=2, min_per_class=1),
            InputError,
            "`min_per_class=1` needs 3 .*`size=2`",
        ),
        (PanelSelector(include=["nothing"]), InputError, "`include` names nothing, which X"),
        (PanelSelector(random_state=0.5), InputError, "`random_state`"),
        (AlphaBetaSelector(alpha=99), NoSetError, "cap_demand"),
    ],
)
def test_errors_name_the_arguments_of_python(cells, estimator, error, words):
    with pytest.raises(error, match=words) as raised:
        estimator.fit(*cells)
    assert "--" not in str(raised.value)


def test_without_java_it_says_how_to_get_one():
    environment = {key: value for key, value in os.environ.items() if key != "JAVA_HOME"}
    ended = subprocess.run(
        [COMMAND], env={**environment, "PATH": ""}, capture_output=True, text=True
    )

    assert ended.returncode == 1
    assert "conda install -c conda-forge openjdk" in ended.stderr


def test_one_jvm_serves_all_fits_shows_progress_and_ends_on_an_interrupt(tmp_path):
    script = """
        import os, numpy, tempfile
        from discern_select import AlphaBetaSelector, PanelSelector, _session
        X, y = numpy.random.default_rng(1).integers(2, size=(80, 300)), numpy.arange(80) % 2
        PanelSelector(size=1).fit(X[:, :3], y)
        jvm = _session._session.process
        PanelSelector(size=2).fit(X[:, :3], y)
        assert _session._session.process is jvm and not os.listdir(tempfile.gettempdir())
        try:
            AlphaBetaSelector(3, discretizer="none", time_limit=600).fit(X, y)
        except KeyboardInterrupt:
            assert jvm.poll() is not None
            print(len(PanelSelector(size=2).fit(X[:, :3], y).result_))
    """
    with subprocess.Popen(
        [sys.executable, "-W", "ignore", "-c", textwrap.dedent(script)],
        env={**os.environ, "TMPDIR": str(tmp_path)},
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.default_int_handler),
    ) as process:
        assert any("Least k: best" in line for line in process.stderr)
        process.send_signal(signal.SIGINT)
        assert process.stdout.read() == "2\n"
    assert not list(tmp_path.iterdir())


def test_another_scale_raises_unless_rescaling_was_asked_for():
    random = np.random.default_rng(1)
    y = np.arange(120) % 2
    X = random.normal(5, 1, (120, 30))
    X[:, :4] += 3 * y[:, None]
    classifier = PanelClassifier(size=4).fit(X[:60], y[:60])

    with pytest.raises(InputError, match="not on the scale"):
        classifier.predict(X[60:] / 10)
    with pytest.warns(discern_select.DiscernWarning, match="another scale"):
        assert classifier.set_params(rescale="auto").score(X[60:] / 10, y[60:]) > 0.95
    assert classifier.set_params(rescale=False, as_is=True).score(X[60:] / 10, y[60:]) == 0.5


def test_the_command_takes_the_same_matrix_and_donors_and_applies_to_it(tmp_path):
    import anndata

    random = np.random.default_rng(1)
    types = np.arange(90) % 3
    counts = random.poisson(2 + 9 * (np.arange(40) == types[:, None])).astype(np.float32)
    obs = {"type": types.astype(str), "donor_id": (np.arange(90) // 9).astype(str)}
    adata = anndata.AnnData(counts, obs=pd.DataFrame(obs, index=[f"c{i}" for i in range(90)]))
    adata.raw = adata.copy()
    adata.X = counts - counts.mean(0)
    adata.layers["thirds"] = np.log1p(counts) / 3
    adata.write_h5ad(tmp_path / "cells.h5ad")

    def command(*words):
        line = [COMMAND, *words, "--json"]
        return json.loads(subprocess.run(line, cwd=tmp_path, capture_output=True).stdout)

    ours = discern_select.panel(adata, "type", 3).details
    theirs = command("panel", "cells.h5ad", "--class", "type", "--size", "3")
    assert (ours["loss"], ours["heldOut"]) == (theirs["loss"], theirs["heldOut"])
    assert ours["heldOut"]["group"] == "donor_id"
    discern_select.panel(adata, "type", 3, layer="thirds").save(tmp_path / "panel.json")
    applied = command("apply", "panel.json", "cells.h5ad")
    assert applied["input"]["assumptions"]["matrix"].startswith("thirds")
    assert applied["correct"] > 85


def test_sorting_the_list_leaves_each_gene_its_own_row(cells):
    X, y = cells
    ordered = pd.Series(pd.Categorical(y, [10, 1, 2]))
    genes = PanelSelector(size=3).fit(X, ordered).result_
    before = genes.to_frame()

    for backwards in (False, True):
        genes.sort(reverse=backwards)
        pd.testing.assert_frame_equal(genes.to_frame(), before)
    genes.pop()

    assert [*genes.by_class.items()] == [("10", ["gène,1"]), ("1", ["gène,2"]), ("2", ["gène,0"])]


@pytest.mark.parametrize("kind", [object, str, "string"])
def test_numbers_are_numbers_whatever_the_type_of_their_column(cells, kind):
    X, y = cells
    X = X.iloc[:, :5] + np.random.default_rng(1).random((120, 5))
    X.iloc[3, 0] = np.nan
    stage = np.where(y == 1, "3a", "1")
    held = X.astype(kind).assign(stage=stage)
    X = X.assign(stage=stage)

    expected = PanelClassifier(size=3, include=["stage"]).fit(X, y)
    model = PanelClassifier(size=3, include=["stage"]).fit(held, y)

    assert model.result_.details["loss"] == expected.result_.details["loss"]
    assert model.predict_proba(held[:1]).tolist() == expected.predict_proba(X)[:1].tolist()
    held.iloc[5, 1] = "failed"
    with pytest.raises(InputError, match="'gène,1' is one of numbers, but has 'failed'"):
        model.fit(held, y)


@pytest.mark.parametrize("rows", [1, 2, 120])
def test_a_row_of_nan_gets_even_probabilities_and_leaves_the_others_alone(cells, rows):
    X, y = cells
    model = PanelClassifier(size=3).fit(X, y)
    new = X[:rows].astype(float)
    new.iloc[0] = np.nan

    with pytest.warns(discern_select.DiscernWarning, match="no value"):
        probabilities = model.predict_proba(new)

    assert probabilities.tolist() == [[1 / 3] * 3, *model.predict_proba(X)[1:rows].tolist()]
    assert model.unlike(new).dtype == bool


def test_add_and_a_random_state(cells):
    def fit(seed):
        state = np.random.RandomState(seed)
        return PanelSelector(include=[7], add=2, random_state=state).fit(*cells).result_

    seeds = [fit(seed).details["provenance"]["seed"] for seed in (1, 1, 2)]

    assert seeds[0] == seeds[1] != seeds[2]
    assert len(fit(1)) == 3


def test_symbols_and_the_order_of_the_categories_come_from_anndata(cells, tmp_path):
    import anndata

    X, y = cells
    symbols = ["MT-CO1", "RPS6KA1", "RPL13A", *(f"G{i}" for i in range(27))]
    var = pd.DataFrame({"feature_name": symbols}, index=[f"ENSG{i:011}" for i in range(30)])
    adata = anndata.AnnData(X.to_numpy(np.float32), var=var)
    adata.obs["type"] = pd.Categorical(y.astype(str), ["10", "unused", "1", "2"])
    adata.write_h5ad(tmp_path / "cells.h5ad")
    pattern = r"^(MT-|RP[LS](\d+[AXYL]?\d?|P\d|A)$)"

    genes = discern_select.panel(adata, "type", 3, exclude_pattern=pattern)

    words = ["--class", "type", "--size", 3, "--exclude-pattern", pattern]
    assert (
        genes.details["features"] == discern("panel", tmp_path / "cells.h5ad", *words)["features"]
    )
    assert set(genes) & set(var.index[:3]) == {var.index[1]}
    grown = discern_select.panel(adata, "type", include=["MT-CO1"], add=2)
    assert list(grown.by_class) == ["10", "1", "2"]


@pytest.mark.parametrize("size", [None, "auto"])
def test_the_size_is_chosen_if_it_is_not_given(cells, size):
    result = PanelSelector(size).fit(*cells).result_

    assert len(result) in (2, 3)
    assert len(result.details["heldOut"]["sizes"]) > 3


def test_limits_on_expression_a_gene_that_marks_nothing_and_the_distances(cells):
    X, y = cells
    X = X.assign(loud=100 * (y == 1), faint=0.01 * (y == 2), flat=np.arange(120) // 3 % 2)
    selector = PanelSelector(4, include=["flat"], max_expression=50, min_expression=0.1)

    result = selector.fit(X, y).result_

    assert result.details["allowed"] == X.shape[1] - 2
    assert result.by_class == {"1": ["gène,2"], "2": ["gène,0"], "10": ["gène,1"], "none": ["flat"]}
    assert selector.fit(X, np.where(y == 1, "none", "some")).result_.by_class["(none)"] == ["flat"]
    assert "flat" in result._repr_html_()
    assert len(result.distances) == 3
    assert result.distances["distance"].is_monotonic_increasing
    assert result.distances["distance"].min() > 2


def test_a_hierarchy_is_given_as_batches_are(cells):
    scanpy = pytest.importorskip("scanpy")
    X, y = cells
    coarse = np.where(y == 1, "myeloid", "lymphoid")
    adata = scanpy.AnnData(X.to_numpy(np.float32))
    adata.obs["type"], adata.obs["lineage"] = y.astype(str), coarse

    fitted = PanelSelector(3).fit(X, y, hierarchy=coarse).result_
    genes = discern_select.panel(adata, "type", hierarchy="lineage")

    for result in (fitted, genes):
        assert result.details["lineages"] == {"1": "myeloid", "2": "lymphoid", "10": "lymphoid"}
    with pytest.raises(InputError, match="`hierarchy` must be one of"):
        discern_select.panel(adata, "type", hierarchy="absent")
