"""Old import paths."""

from plancatalog.evidence.chain import CATALOG_LOG as CATALOG_LOG
from plancatalog.evidence.chain import authority_log as authority_log
from plancatalog.evidence.digests import canonical as canonical
from plancatalog.evidence.digests import digest as digest
from plancatalog.evidence.digests import entry_hash as entry_hash
from plancatalog.evidence.digests import items_digest as items_digest
from plancatalog.evidence.digests import table_digest as table_digest
from plancatalog.values.json import Json as Json
from plancatalog.values.json import timestamp as timestamp
from plancatalog.values.tables import criterion_from as criterion_from
from plancatalog.values.tables import criterion_json as criterion_json
from plancatalog.values.tables import row_from as row_from
from plancatalog.values.tables import row_json as row_json
