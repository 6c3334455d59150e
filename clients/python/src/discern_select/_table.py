"""Writes a table in the binary form that Discern's `ArraysReader` describes."""

import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, BinaryIO

import numpy as np
import pandas as pd
from scipy import sparse

from ._errors import InputError

SIGNATURE = b"\0DISCERN-ARRAYS-2\0"
DENSE = -1
NOMINAL = -2
MISSING = ("", "na", "n/a", "nan", "<na>")
# So many numbers among words may be codes, as in the stages 1, 2, 3a and 3b.
MOST_CODES = 10


def as_read(name: object) -> str:
    """A name as Discern gives it back."""
    return unicodedata.normalize("NFC", str(name).strip())


def texts(values: Iterable[Any]) -> list[str]:
    """A missing value is the empty text."""
    return ["" if pd.isna(value) else str(value).strip() for value in values]


def as_numbers(column: Any, required: bool) -> Any:
    """The numbers that a column of objects or texts holds, or None if it holds categories."""
    column = column.astype(object)
    column = column.mask(column.isna() | column.astype(str).str.strip().str.lower().isin(MISSING))
    numbers = pd.to_numeric(column, errors="coerce")
    words = column[numbers.isna() & column.notna()]
    if words.empty:
        return column.astype(float)
    if required or numbers.nunique() > max(MOST_CODES, words.nunique()):
        raise InputError(
            f"The column {column.name!r} is one of numbers, but has {words.iloc[0]!r} in the row "
            f"{words.index[0]!r}. Put a number or NaN there, or fit with the column as a category."
        )
    return None


@dataclass(frozen=True)
class Table:
    """Samples in the rows of an array, a sparse matrix or a DataFrame."""

    values: Any
    features: Sequence[str]
    samples: Sequence[str] | None = None
    annotations: Mapping[str, Sequence[str]] = field(default_factory=dict)
    feature_annotations: Mapping[str, Sequence[str]] = field(default_factory=dict)

    def __post_init__(self) -> None:
        names = pd.Index(map(as_read, self.features))
        if "" in names or not names.is_unique:
            wrong = "" if "" in names else names[names.duplicated()][0]
            raise InputError(
                f"Each feature needs a name of its own, but {wrong!r} is empty or repeated. "
                "Rename them, as with adata.var_names_make_unique()."
            )

    def write(self, out: BinaryIO) -> None:
        out.write(SIGNATURE)
        _texts(out, [""] * self.values.shape[0] if self.samples is None else self.samples)
        _texts(out, self.features)
        _columns(out, self.annotations)
        single = getattr(self.values, "dtype", None) == np.float32
        dtype = "<f4" if single else "<f8"
        _integers(out, 4 if single else 8)
        if sparse.issparse(self.values):
            columns = self.values.tocsc(copy=True)
            columns.sum_duplicates()
            for start, end in zip(columns.indptr[:-1], columns.indptr[1:], strict=True):
                _entries(out, columns.indices[start:end], columns.data[start:end].astype(dtype))
        elif isinstance(self.values, pd.DataFrame):
            for _, column in self.values.items():
                if pd.api.types.is_numeric_dtype(column):
                    _numbers(out, column.to_numpy(dtype, na_value=np.nan))
                else:
                    _integers(out, NOMINAL)
                    _texts(out, texts(column))
        else:
            for numbers in np.asarray(self.values).T:
                _numbers(out, numbers.astype(dtype))
        _columns(out, self.feature_annotations)


def _columns(out: BinaryIO, columns: Mapping[str, Sequence[str]]) -> None:
    _texts(out, list(columns))
    for values in columns.values():
        _texts(out, values)


def _numbers(out: BinaryIO, column: Any) -> None:
    held = np.flatnonzero(column)
    if 2 * len(held) < len(column):
        _entries(out, held, column[held])
    else:
        _integers(out, DENSE)
        out.write(column.tobytes())


def _entries(out: BinaryIO, samples: Any, values: Any) -> None:
    _integers(out, len(samples))
    out.write(samples.astype("<i4").tobytes() + values.tobytes())


def _texts(out: BinaryIO, values: Sequence[str]) -> None:
    joined = "".join(f"{value}\0" for value in values).encode()
    _integers(out, len(values), len(joined))
    out.write(joined)


def _integers(out: BinaryIO, *values: int) -> None:
    out.write(np.array(values, "<i4").tobytes())
