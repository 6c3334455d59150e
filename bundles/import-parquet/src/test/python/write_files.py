"""Writes the files in ../resources, with pandas and pyarrow."""

import datetime
from decimal import Decimal
from pathlib import Path

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq

OUT = Path(__file__).parents[1] / "resources"
NAMES = ["s1", "s2", "s3", "s4"]
frame = pd.DataFrame(
    {
        "class": pd.Categorical(["A", "A", "B", "B"]),
        "x": [1.5, None, -2.25, 1.5],
        "n": pd.array([7, 300, None, -1], dtype="Int64"),
    },
    index=NAMES,
)
for codec in ("snappy", "gzip", "zstd", "lz4", "brotli"):
    frame.to_parquet(OUT / f"{codec}.parquet", compression=codec)
frame.rename_axis("tube").to_parquet(
    OUT / "pages.parquet",
    data_page_version="2.0",
    row_group_size=3,
    data_page_size=1,
    write_batch_size=1,
    use_dictionary=["class"],
    column_encoding={"x": "BYTE_STREAM_SPLIT", "n": "DELTA_BINARY_PACKED"},
    write_page_checksum=True,
)
plain = pa.Table.from_pandas(frame.reset_index(names="sample")).replace_schema_metadata()
pq.write_table(plain, OUT / "plain.parquet", compression="none")
frame.set_axis(pd.RangeIndex(10, 18, 2, name="patient")).to_parquet(OUT / "range.parquet")
frame[["x", "n"]].astype(float).T.rename_axis("gene").to_parquet(OUT / "genes.parquet")
kinds = {
    "list": [[1], [2, 3], [], None],
    "record": [{"a": 1, "b": 2}] * 4,
    "class": ["A", "A", "B", "B"],
    "unsigned": np.array([4_000_000_000, 1, 1, 9], np.uint32),
    "half": np.array([0.5, -3, 2**-24, 0.5], np.float16),
    "single": np.array([0.5, -3, 8, 0.5], np.float32),
    "decimal": [Decimal(each) for each in ("1.25", "-0.50", "3.00", "1.25")],
    "flag": [True, False, True, False],
    "day": [datetime.date(2024, 3, 15)] * 4,
    "time": pd.to_datetime(["2024-03-15 08:15"] * 4),
}
pq.write_table(pa.table(kinds), OUT / "kinds.parquet")
frame.reset_index().to_feather(OUT / "table.feather")
