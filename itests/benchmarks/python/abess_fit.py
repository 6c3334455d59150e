"""Prints the seconds that abess takes to choose so many genes. It may need an older Python."""

import importlib
import sys
import time
from pathlib import Path

import numpy as np
from scipy import io, sparse


def main(folder: str, size: str, form: str) -> None:
    abess = importlib.import_module("abess")
    held = sparse.csr_matrix(io.mmread(f"{folder}/x.mtx"), dtype=float)
    x = held.toarray() if form == "dense" else held
    labels = np.array(Path(folder, "y.txt").read_text().splitlines())
    indicators = (labels[:, None] == np.unique(labels)).astype(float)
    start = time.perf_counter()
    abess.MultiTaskRegression(support_size=[int(size)]).fit(x, indicators)
    print(time.perf_counter() - start)


if __name__ == "__main__":
    main(*sys.argv[1:])
