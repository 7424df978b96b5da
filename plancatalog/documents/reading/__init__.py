"""Reads lists of items, test results and plan tables from files as people save them.

Each row is a header, a record, or skipped for a stated reason. Whatever could be misread is
refused, with every problem of the file named by its row.

`formats` turns a file into sheets of text, `header` finds the sheet and its columns, and `rows`
accounts for each row. `items`, `lot_lists`, `results` and `table_rows` give the records their
meaning.
"""

from .identifiers import normalize_identifier
from .items import ItemList, items_from_values, read_items
from .limits import (
    MAX_CAMPAIGN_RESULTS_BYTES,
    MAX_FILE_BYTES,
    MAX_IDENTIFIER_LENGTH,
    MAX_ITEMS,
    MAX_LOTS,
    MAX_SHORT_FILE_BYTES,
)
from .lot_lists import ListedLot, LotLists, read_lot_lists
from .problems import SKIP_REASONS, Choice, Problem, UnreadableFile
from .result_files import Sample
from .results import LotResults, ResultList, ResultsByLot, read_results, read_results_by_lot
from .summary import Layout, Summary
from .table_rows import RowList, read_table_rows

Reading = ItemList | LotLists | ResultList | ResultsByLot | RowList

OPTIONS = (
    "column",
    "result_column",
    "error_column",
    "values",
    "lot_column",
    "owner_column",
    "manufacturer_column",
    "model_column",
    "year_column",
    "conforming_value",
    "sheet",
    "encoding",
    "hidden_rows",
    "odd_rows",
)
"""What a caller can give to settle an ambiguous file."""

__all__ = [
    "MAX_CAMPAIGN_RESULTS_BYTES",
    "MAX_FILE_BYTES",
    "MAX_IDENTIFIER_LENGTH",
    "MAX_ITEMS",
    "MAX_LOTS",
    "MAX_SHORT_FILE_BYTES",
    "OPTIONS",
    "SKIP_REASONS",
    "Choice",
    "ItemList",
    "Layout",
    "ListedLot",
    "LotLists",
    "LotResults",
    "Problem",
    "Reading",
    "ResultList",
    "ResultsByLot",
    "RowList",
    "Sample",
    "Summary",
    "UnreadableFile",
    "items_from_values",
    "normalize_identifier",
    "read_items",
    "read_lot_lists",
    "read_results",
    "read_results_by_lot",
    "read_table_rows",
]
