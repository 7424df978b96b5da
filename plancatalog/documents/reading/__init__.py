"""Reads lists of items, test results and plan tables from files as people save them.

Each row is a header, a record, or skipped for a stated reason. Whatever could be misread is
refused, with every problem of the file named by its row.

`formats` turns a file into sheets of text, `header` finds the sheet and its columns, and `rows`
accounts for each row. `items`, `results` and `table_rows` give the records their meaning.
"""

from .identifiers import normalize_identifier
from .items import ItemList, items_from_values, read_items
from .limits import MAX_FILE_BYTES, MAX_IDENTIFIER_LENGTH, MAX_ITEMS, MAX_SHORT_FILE_BYTES
from .problems import SKIP_REASONS, Choice, Problem, UnreadableFile
from .results import ResultList, read_results
from .summary import Layout, Summary
from .table_rows import RowList, read_table_rows

OPTIONS = (
    "column",
    "result_column",
    "conforming_value",
    "sheet",
    "encoding",
    "hidden_rows",
    "odd_rows",
)
"""What a caller can give to settle an ambiguous file."""

__all__ = [
    "MAX_FILE_BYTES",
    "MAX_IDENTIFIER_LENGTH",
    "MAX_ITEMS",
    "MAX_SHORT_FILE_BYTES",
    "OPTIONS",
    "SKIP_REASONS",
    "Choice",
    "ItemList",
    "Layout",
    "Problem",
    "ResultList",
    "RowList",
    "Summary",
    "UnreadableFile",
    "items_from_values",
    "normalize_identifier",
    "read_items",
    "read_results",
    "read_table_rows",
]
