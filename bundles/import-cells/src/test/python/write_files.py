"""Writes the HDF5 files in ../resources, with AnnData and h5py. All hold the matrix COUNTS."""

import gzip
from pathlib import Path

import anndata
import h5py
import numpy as np
import pandas as pd
from scipy import sparse

OUT = Path(__file__).parents[1] / "resources"
COUNTS = np.array(
    [[5, 0, 1], [7, 0, 0], [0, 3, 0], [0, 4, 2], [6, 0, 0], [0, 0, 9]], dtype=np.float32
)
CELLS = [f"c{i}" for i in range(6)]
GENES = ["CD3E", "LYZ", "ACTB"]
IDS = ["ENSG1", "ENSG2", "ENSG3"]
CODES = np.array([1, 1, 0, 0, 1, -1], dtype=np.int8)
TYPES = ["Mono", "T"]


def current(name, matrix, compression):
    obs = pd.DataFrame(
        {
            "type": pd.Categorical.from_codes(CODES, TYPES),
            "donor": pd.array([1, 2, 1, 2, 1, None], dtype="Int64"),
            "naïve": [True, False, True, False, True, False],
        },
        index=CELLS,
    )
    data = anndata.AnnData(matrix, obs, pd.DataFrame({"gene_ids": IDS}, index=GENES))
    data.layers["third"] = sparse.csr_matrix(COUNTS.astype(np.float64) / 3)
    data.raw = anndata.AnnData(COUNTS[:, :2] * 2, var=pd.DataFrame(index=["A", "B"]))
    data.write_h5ad(OUT / name, compression=compression)


def compressed(group, matrix):
    for part in ("data", "indices", "indptr"):
        group[part] = getattr(matrix, part)
    return group


def records():
    with h5py.File(OUT / "records.h5ad", "w") as file:
        matrix = compressed(file.create_group("X"), sparse.csr_matrix(COUNTS))
        matrix.attrs.update(h5sparse_format="csr", h5sparse_shape=COUNTS.shape)
        file["obs"] = np.rec.fromarrays([np.array(CELLS, "S"), CODES], names=["index", "type"])
        file["var"] = np.rec.fromarrays([np.array(GENES, "S")], names=["index"])
        file["uns/type_categories"] = np.array(TYPES, "S")


def categories_apart(name, change=lambda file: None):
    """The layout of AnnData 0.7, perhaps with a fault."""
    with h5py.File(OUT / name, "w") as file:
        matrix = compressed(file.create_group("X"), sparse.csr_matrix(COUNTS))
        matrix.attrs.update({"encoding-type": "csr_matrix", "shape": COUNTS.shape})
        file.update({"obs/_index": CELLS, "obs/type": CODES, "var/_index": GENES})
        file["obs/__categories/type"] = TYPES
        change(file)


def replace(path, value=None, **options):
    def change(file):
        del file[path]
        if options:
            file.create_dataset(path, data=value, **options)
        else:
            file[path] = value

    return change


def huge(file):
    replace("X/data", shape=(2_000_000_000,), dtype="f4", chunks=(8,))(file)
    file["X/data"][:8] = 1


def packed_texts(**filters):
    """With HDF5 1.14, the filters of such texts get no parameters."""

    def change(file):
        # LZF shortens a chunk of four, but not a chunk of one, which it then leaves as it is.
        for path, texts, chunk in (("obs/_index", CELLS, 4), ("var/_index", GENES, 1)):
            replace(path, texts, dtype=h5py.string_dtype(), chunks=(chunk,), **filters)(file)

    return change


def slashes(file):
    for name, values in (("T/B", pd.Categorical.from_codes(CODES, TYPES)), ("T/n", np.arange(6))):
        anndata.io.write_elem(file["obs"].require_group("T"), name[2:], values)
    file["obs"].move("type", "CD4/CD8")
    file["obs/__categories"].move("type", "CD4/CD8")


def latest():
    with h5py.File(OUT / "latest.h5ad", "w", libver="latest") as file:
        file["X"] = COUNTS
        file["obs"] = np.rec.fromarrays([np.array(CELLS, "S"), CODES > 0], names=["index", "type"])
        file["var"] = np.rec.fromarrays([np.array(GENES, "S")], names=["index"])


def cell_ranger():
    cells = np.array(CELLS, "S")
    with h5py.File(OUT / "ranger3.h5", "w") as file:
        matrix = compressed(file.create_group("matrix"), sparse.csr_matrix(COUNTS.astype("i4")))
        matrix.update({"barcodes": cells, "shape": [3, 6]})
        kinds = ["Gene Expression", "Gene Expression", "Antibody Capture"]
        lists = {"name": GENES, "id": IDS, "feature_type": kinds, "genome": ["hg", "mm", ""]}
        matrix.update({f"features/{key}": np.array(value, "S") for key, value in lists.items()})
    with h5py.File(OUT / "ranger2.h5", "w") as file:
        for genome, factor in (("hg", 1), ("mm", 10)):
            matrix = compressed(file.create_group(genome), sparse.csr_matrix(COUNTS * factor))
            names = {"gene_names": np.array(GENES, "S"), "genes": np.array(IDS, "S")}
            matrix.update({"barcodes": cells, "shape": [3, 6], **names})


anndata.settings.allow_write_nullable_strings = True
current("csr-gzip.h5ad", sparse.csr_matrix(COUNTS), "gzip")
current("csc-lzf.h5ad", sparse.csc_matrix(COUNTS.astype(np.uint16)), "lzf")
current("dense.h5ad", COUNTS, None)
records()
cell_ranger()
categories_apart("categories-apart.h5ad")
categories_apart("texts-lzf.h5ad", packed_texts(compression="lzf"))
categories_apart("texts-shuffled.h5ad", packed_texts(compression="gzip", shuffle=True))
categories_apart("index.h5ad", replace("X/indices", [0, 2, 0, 1, 1, 3, 0, 2]))
categories_apart("indptr.h5ad", replace("X/indptr", [0, 3, 2, 4, 6, 7, 8]))
categories_apart("code.h5ad", replace("obs/type", CODES + 1))
categories_apart("link.h5ad", replace("X", h5py.ExternalLink("dense.h5ad", "/X")))
categories_apart("outside.h5ad", replace("X/data", shape=(8,), dtype="f4", external="values.bin"))
categories_apart("filter.h5ad", replace("X/data", np.ones(8, "i4"), scaleoffset=0))
categories_apart("huge.h5ad", huge)
categories_apart("slashes.h5ad", slashes)
latest()
categories_apart("cells.loom", lambda file: file.create_group("row_attrs"))
for written in [*OUT.glob("*.h5*"), *OUT.glob("*.loom")]:
    if written.suffix != ".gz":
        packed = gzip.compress(written.read_bytes(), mtime=0)
        Path(f"{written}.gz").write_bytes(packed)
        written.unlink()
