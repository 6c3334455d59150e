"""Times panels of single cells. It needs scanpy, and for `peers` also our client.

`peers` runs glmnet with $RSCRIPT and abess with $ABESS_PYTHON, and skips one that is absent.
"""

import argparse
import gzip
import importlib
import itertools
import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections import defaultdict
from pathlib import Path
from typing import Any

import anndata
import numpy as np
import pandas as pd
import scanpy
from scipy import io, sparse

DISCERN = Path(__file__).parents[3] / "discern"
GENES = 20_000
TYPES = 20
MARKERS = 5
PER_CELL = 410
AT_ONCE = 5_000
WARM_UPS = 3
FORMATS = ["h5ad", "10x"]


def panel(file: Path, *options: str, heap: str = "") -> tuple[dict[str, Any], float]:
    """The result, and the seconds that the whole process took."""
    environment = {**os.environ, "JAVA_OPTS": f"-Xmx{heap}"} if heap else None
    start = time.perf_counter()
    printed = subprocess.check_output([DISCERN, "panel", file, "--json", *options], env=environment)
    return json.loads(printed), time.perf_counter() - start


def installed_peers(*arguments: str) -> dict[str, list[str]]:
    """The command that times each."""
    rscript = os.environ.get("RSCRIPT", "Rscript")
    python = os.environ.get("ABESS_PYTHON", sys.executable)
    commands = {}
    for tool, probe, script, forms, variable in (
        ("glmnet", [rscript, "-e", "library(glmnet)"], "glmnet.R", ["sparse", "dense"], "RSCRIPT"),
        ("abess", [python, "-c", "import abess"], "abess_fit.py", ["dense"], "ABESS_PYTHON"),
    ):
        try:
            subprocess.run(probe, check=True, capture_output=True)
            command = [probe[0], str(Path(__file__).with_name(script)), *arguments]
            for form in forms:
                commands[f"{tool}, {form}"] = [*command, form]
        except (OSError, subprocess.CalledProcessError):
            print(f"{tool} is skipped: {probe[0]} cannot load it. Name one that can in {variable}.")
    return commands


def t_test(cells: anndata.AnnData, groupby: str) -> float:
    """The seconds that scanpy's t-test takes."""
    start = time.perf_counter()
    scanpy.tl.rank_genes_groups(cells, groupby, method="t-test")
    return time.perf_counter() - start


def t_test_of_counts(cells: anndata.AnnData) -> float:
    """Likewise for an atlas, which is first normalised as `log-cp10k` does."""
    scanpy.pp.normalize_total(cells, target_sum=10_000)
    scanpy.pp.log1p(cells)
    # The first call compiles some of scanpy's code.
    return min(t_test(cells, "type") for _ in range(2))


def peers(file: Path, groupby: str, size: int, runs: int) -> None:
    """Each tool by turns, timed from the table in its memory."""
    client = importlib.import_module("discern_select")
    cells = anndata.read_h5ad(file)
    times: dict[str, list[float]] = defaultdict(list)
    with tempfile.TemporaryDirectory() as folder:
        io.mmwrite(f"{folder}/x.mtx", sparse.coo_matrix(cells.X))
        cells.obs[groupby].to_csv(f"{folder}/y.txt", header=False, index=False)
        others = installed_peers(folder, str(size))
        for _ in range(WARM_UPS):
            client.panel(cells, groupby, size)
            t_test(cells, groupby)
        for _ in range(runs):
            fresh = panel(file, "--class", groupby, "--size", str(size))[0]["seconds"]
            times["discern"].append(fresh["total"] - fresh["read"])
            warm = client.panel(cells, groupby, size).details["seconds"]
            times["discern, warm"].append(warm["total"] - warm["read"])
            for tool, command in others.items():
                times[tool].append(float(subprocess.check_output(command).split()[-1]))
            times["rank_genes_groups"].append(t_test(cells, groupby))
    own = statistics.median(times["discern"])
    for tool, taken in times.items():
        median = statistics.median(taken)
        print(f"{tool:20}{median:7.2f} s{median / own:6.1f} x", *(f"{each:.2f}" for each in taken))


def generate(count: int) -> anndata.AnnData:
    """Counts with unequal depths. Gene g is a marker of type g // MARKERS, if there is one."""
    random = np.random.default_rng(1)
    shares = 0.8 ** np.arange(TYPES)
    types = random.choice(TYPES, count, p=shares / shares.sum())
    rates = np.tile(random.lognormal(0, 1.5, GENES), (TYPES, 1))
    rates[:, : TYPES * MARKERS] = 1
    rates *= random.lognormal(0, 0.2, rates.shape)
    for kind in range(TYPES):
        rates[kind, kind * MARKERS : (kind + 1) * MARKERS] = random.uniform(100, 300, MARKERS)
    # Each type's cumulated shares lie between its number and the next.
    steps = (rates.cumsum(1) / rates.sum(1, keepdims=True) + np.arange(TYPES)[:, None]).ravel()
    parts = []
    for first in range(0, count, AT_ONCE):
        own = types[first : first + AT_ONCE]
        depths = random.poisson(PER_CELL * random.lognormal(0, 0.4, len(own)))
        rows = np.repeat(np.arange(len(own)), depths)
        genes = np.searchsorted(steps, own[rows] + random.random(len(rows))) % GENES
        ones = np.ones(len(rows), np.float32)
        parts.append(sparse.csr_matrix((ones, (rows, genes)), (len(own), GENES)))
    labels = pd.Categorical.from_codes(types, [f"type{kind}" for kind in range(TYPES)])
    obs = pd.DataFrame({"type": labels}, index=[f"cell{i}" for i in range(count)])
    var = pd.DataFrame(index=[f"g{gene}" for gene in range(GENES)])
    return anndata.AnnData(sparse.vstack(parts, format="csr"), obs, var)


def write_10x(cells: anndata.AnnData, folder: Path) -> None:
    """As Cell Ranger writes it, with the types in a sample sheet."""
    folder.mkdir(exist_ok=True)
    with gzip.open(folder / "matrix.mtx.gz", "wb", compresslevel=1) as matrix:
        io.mmwrite(matrix, sparse.csr_matrix(cells.X, dtype=np.int32).T)
    (folder / "features.tsv").write_text("\n".join(cells.var_names))
    (folder / "barcodes.tsv").write_text("\n".join(cells.obs_names))
    cells.obs["type"].to_csv(folder / "types.csv", index_label="barcode")


def atlas(folder: Path, counts: list[int], heap: str, formats: list[str]) -> None:
    """A panel of 60 for a generated atlas of each size and format, which stays in the folder."""
    folder.mkdir(parents=True, exist_ok=True)
    for count, form in itertools.product(counts, formats):
        file = folder / f"atlas-{count}.{form}"
        if not file.exists():
            cells = generate(count)
            print(f"{file}: {sparse.csr_matrix(cells.X).nnz:,} non-zeros")
            if form == "h5ad":
                cells.write_h5ad(file, compression="lzf")
            else:
                write_10x(cells, file)
            del cells
        options = "--class type --size 60 --normalize log-cp10k --time-limit 3600"
        sheet = [] if form == "h5ad" else ["--labels", str(file / "types.csv")]
        result, seconds = panel(file, *options.split(), *sheet, heap=heap)
        solving = result["seconds"]["total"] - result["seconds"]["read"]
        # The generator is seeded, so these are the cells of the file in either format.
        scanpys = t_test_of_counts(anndata.read_h5ad(file) if form == "h5ad" else generate(count))
        marked = {int(feature["name"][1:]) // MARKERS for feature in result["features"]}
        print(
            f"{count:9,} cells, {form}: {seconds:.1f} s,",
            f"reading {result['seconds']['read']:.1f} s, then {solving:.2f} s;",
            f"scanpy's t-test {scanpys:.2f} s, ratio {solving / scanpys:.1f};",
            f"markers for {len(marked & set(range(TYPES)))} of {TYPES} types;",
            f"loss {result['loss']:.4f}, bound {result['lossLowerBound']:.4f}",
        )


def main() -> None:
    parser = argparse.ArgumentParser(prog="itests/benchmark", description=__doc__)
    commands = parser.add_subparsers(required=True)
    beside = commands.add_parser("peers", help="beside abess, glmnet and scanpy, on an h5ad file")
    beside.add_argument("file", type=Path)
    beside.add_argument("--groupby", default="class")
    beside.add_argument("--size", type=int, default=30)
    beside.add_argument("--runs", type=int, default=3)
    beside.set_defaults(run=peers)
    large = commands.add_parser("atlas", help="on generated atlases")
    large.add_argument("folder", type=Path)
    large.add_argument("--cells", dest="counts", type=int, nargs="+", default=[10_000, 100_000])
    large.add_argument("--heap", default="2g")
    large.add_argument("--formats", nargs="+", choices=FORMATS, default=FORMATS)
    large.set_defaults(run=atlas)
    arguments = vars(parser.parse_args())
    arguments.pop("run")(**arguments)


if __name__ == "__main__":
    main()
