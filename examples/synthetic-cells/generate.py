"""Writes the other files of this folder."""

import gzip
import io
from pathlib import Path

import numpy as np
import scipy

FOLDER = Path(__file__).parent
TYPES = {"T cell": 200, "B cell": 100, "monocyte": 85, "rare": 15}
GENES = 300

random = np.random.default_rng(7)
types = random.permutation(np.repeat(range(len(TYPES)), list(TYPES.values())))
rates = np.tile(random.lognormal(-2, 1, GENES), (len(TYPES), 1))
for kind, markers in enumerate(random.choice(GENES, 16, replace=False).reshape(4, 4)):
    rates[:, markers] = 0.08
    rates[kind, markers] = random.uniform(0.8, 3, 4)
counts = random.poisson(rates[types] * random.lognormal(0, 0.45, (len(types), 1)))

matrix = io.BytesIO()
scipy.io.mmwrite(matrix, scipy.sparse.coo_matrix(counts.T))
cells = [f"cell{number:03}-1" for number in range(1, len(types) + 1)]
genes = [f"SYN{number:05}\tgene{number:03}\tGene Expression" for number in range(1, GENES + 1)]
for name, content in {
    "matrix.mtx": matrix.getvalue(),
    "barcodes.tsv": "\n".join([*cells, ""]).encode(),
    "features.tsv": "\n".join([*genes, ""]).encode(),
}.items():
    (FOLDER / f"{name}.gz").write_bytes(gzip.compress(content, mtime=0))
labels = (f"{cell},{list(TYPES)[kind]}\n" for cell, kind in zip(cells, types, strict=True))
(FOLDER / "cell-types.csv").write_text("barcode,class\n" + "".join(labels))
