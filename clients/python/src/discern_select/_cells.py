"""Panels for AnnData, in the manner of scanpy's tools."""

import re
from collections.abc import Sequence
from typing import Any, Literal

import pandas as pd

from ._errors import InputError
from ._result import Result, find
from ._table import Table, texts

# Discern picks among the columns of `obs` that may name a donor.
DONORS = re.compile(
    "donor|patient|subject|participant|individual|animal|mouse|sample|specimen|orig.ident", re.I
)


def panel(
    adata: Any,
    groupby: str,
    size: int | Literal["auto"] | None = None,
    *,
    groups: Sequence[str] | None = None,
    layer: str | None = None,
    use_raw: bool | None = None,
    batch_key: str | None = None,
    hierarchy: str | None = None,
    key_added: str | None = "discern",
    **options: Any,
) -> Result:
    """Finds the `size` genes that best tell the groups of `adata.obs[groupby]` apart.

    Parameters
    ----------
    size
        By default, or with "auto", the smallest that does as well as any on held-out cells.
    groups
        The groups to tell apart; by default all.
    layer, use_raw
        The matrix. As in scanpy, that is `adata.raw` if there is one and no layer is named.
    batch_key
        A column of `adata.obs`. Only cells of one batch are compared.
    hierarchy
        A column of `adata.obs` with the coarse class of each group, such as its lineage.
    key_added
        `adata.var` gets a column of this name that marks the panel, and `adata.uns` its genes and
        figures. None leaves `adata` as it is.
    **options
        The arguments of `PanelSelector`, such as `include` and `add`; and `group`, the column of
        `adata.obs` whose cells are held out together. That is by default one such as `donor`.

    Returns
    -------
    The genes, which `scanpy.pl.dotplot` takes as they are, or grouped as `.by_class`.
    """
    optional = {"batch_key": batch_key, "hierarchy": hierarchy}
    columns = {"groupby": groupby, **{key: column for key, column in optional.items() if column}}
    if options.get("group") not in (None, "none"):
        columns["group"] = options["group"]
    for argument, column in columns.items():
        if column not in adata.obs:
            raise InputError(f"`{argument}` must be one of {list(adata.obs)}, not {column!r}.")
    matrix, values, genes = _matrix(adata, layer, use_raw)
    wanted = [*columns.values(), *(name for name in adata.obs if DONORS.match(str(name)))]
    annotations = {column: texts(adata.obs[column]) for column in wanted}
    described = {
        str(name): texts(column)
        for name, column in genes.items()
        if not pd.api.types.is_numeric_dtype(column)
    }
    own: dict[str, Any] = {"class": groupby, "batch": batch_key, "size": size, "layer": matrix}
    if groups is not None:
        own["classes"] = texts([groups] if isinstance(groups, str) else groups)
    result = find(
        "panel",
        Table(values, list(genes.index), list(adata.obs_names), annotations, described),
        {**options, **own, "hierarchy": hierarchy},
        adata.obs[groupby],
        "adata",
        {"class": "groupby", "batch": "batch_key", "classes": "groups"},
    )
    if key_added is not None:
        adata.var[key_added] = adata.var_names.isin(result)
        adata.uns[key_added] = {
            "params": {"groupby": groupby, "size": len(result)},
            "names": list(result),
            **{key: result.details[key] for key in ("loss", "lossLowerBound", "status")},
            "heldOut": (result.details["heldOut"] or {}).get("balancedAccuracy", float("nan")),
        }
    return result


def _matrix(adata: Any, layer: str | None, use_raw: bool | None) -> tuple[str, Any, Any]:
    """Its name in an h5ad file, its values and its `var`."""
    if use_raw and (layer is not None or adata.raw is None):
        raise InputError("`use_raw=True` needs an `adata.raw`, and cannot go with `layer`.")
    if layer is not None and layer not in adata.layers:
        raise InputError(f"`layer` must be one of {list(adata.layers)}, not {layer!r}.")
    source = adata if layer is not None or use_raw is False or adata.raw is None else adata.raw
    values = source.X if layer is None else adata.layers[layer]
    if values is None:
        raise InputError("`adata` has no X. Name its matrix with `layer`.")
    name = layer or ("X" if source is adata else "raw")
    return name, values.to_memory() if hasattr(values, "to_memory") else values, source.var
