"""How much a file may hold. The limits fit a real list of two million items."""

MIB = 2**20

MAX_IDENTIFIER_LENGTH = 64
MAX_ITEMS = 2_000_000
MAX_LOTS = 5_000
MAX_ROWS = 2_100_000  # Room for titles, repeated headers and blank rows.
MAX_FILE_BYTES = 200 * MIB
MAX_SHORT_FILE_BYTES = 4 * MIB  # For a table, or the results of one lot.
MAX_CAMPAIGN_RESULTS_BYTES = 32 * MIB

MAX_UNPACKED_BYTES = 512 * MIB
MAX_WORKBOOK_CELLS = 8_000_000
MAX_WORKBOOK_SHEETS = 100
MAX_WORKBOOK_MEMORY_BYTES = 800 * MIB
MAX_WORKBOOK_SECONDS = 60
