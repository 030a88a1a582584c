"""Reads the frames and the series of pandas by their labels, without importing pandas."""

from collections.abc import Iterator
from typing import Any, Literal, TypeAlias

from ._values import Values

# A frame or a series. The package does not depend on pandas, and so cannot name its types.
Labelled: TypeAlias = Any


def is_labelled(table: object) -> bool:
    return hasattr(table, "iloc") and hasattr(table, "index")


def is_a_frame_without_labels(table: object) -> bool:
    """Such a frame, as Polars has them, iterates over its columns, and would be read transposed."""
    return hasattr(table, "columns") and not is_labelled(table)


def rows(table: Labelled) -> Iterator[object]:
    """Each row of a frame, or each cell of a series."""
    # Reading a row as a whole would turn its integers into floats beside a float.
    cells = table.astype(object)
    return (cells.iloc[position] for position in range(len(cells)))


def reading(table: Labelled, values: Values) -> Literal["labels", "order", "either"]:
    """Whether the rows go by their labels, or by the order of the values.

    Rows that were given no labels are numbered by pandas. Those numbers may be values too.
    """
    numbers = list(range(len(table)))
    if type(table.index).__name__ != "RangeIndex" or list(table.index) != numbers:
        return "labels"
    names = [values.name(number) for number in numbers]
    is_another_order = set(names) == set(values.names) and names != list(values.names)
    return "either" if is_another_order else "order"
