"""Prints the seconds that abess takes to choose so many genes. It may need an older Python."""

import importlib
import sys
import time
from pathlib import Path

import numpy as np
from scipy import io, sparse


def main(folder: str, size: str) -> None:
    abess = importlib.import_module("abess")
    # abess is far slower on a sparse matrix.
    x = sparse.csr_matrix(io.mmread(f"{folder}/x.mtx"), dtype=float).toarray()
    labels = np.array(Path(folder, "y.txt").read_text().splitlines())
    indicators = (labels[:, None] == np.unique(labels)).astype(float)
    start = time.perf_counter()
    abess.MultiTaskRegression(support_size=[int(size)]).fit(x, indicators)
    print(time.perf_counter() - start)


if __name__ == "__main__":
    main(sys.argv[1], sys.argv[2])
