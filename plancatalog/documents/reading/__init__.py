"""Reads lists of items, test results and plan tables from files as people save them.

Whatever could be misread is refused, with every problem of the file named by its row.
"""

from .identifiers import normalize_identifier
from .items import ItemList, items_from_values, read_items
from .limits import MAX_FILE_BYTES, MAX_IDENTIFIER_LENGTH, MAX_ITEMS, MAX_SHORT_FILE_BYTES
from .listing import Layout
from .problems import Problem, UnreadableFile
from .results import ResultList, read_results
from .table_rows import RowList, read_table_rows

OPTIONS = ("column", "result_column", "conforming_value", "sheet", "encoding")
"""What a caller can give to settle an ambiguous file."""

__all__ = [
    "MAX_FILE_BYTES",
    "MAX_IDENTIFIER_LENGTH",
    "MAX_ITEMS",
    "MAX_SHORT_FILE_BYTES",
    "OPTIONS",
    "ItemList",
    "Layout",
    "Problem",
    "ResultList",
    "RowList",
    "UnreadableFile",
    "items_from_values",
    "normalize_identifier",
    "read_items",
    "read_results",
    "read_table_rows",
]
