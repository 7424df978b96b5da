"""The home page, the lists and the statistics, with 2,000 lots and with 20,000."""

from collections.abc import Iterator
from datetime import UTC, datetime, timedelta
from statistics import median
from uuid import UUID

from requests import Session

from benchmarks.admin import signed_in
from benchmarks.result import Result, median_ratio
from benchmarks.service import answer, connect, demo_service
from plancatalog.evidence.digests import canonical, entry_hash
from plancatalog.values.json import timestamp
from tests.harness.deployment import Deployment

FEW, MANY = 2_000, 20_000
LOG = "authority:demo"
ROUNDS = 11
PAGES = {
    "Home": "admin/",
    "Lots": "admin/lots/",
    "Lots, page 30": "admin/lots/?p=30",
    "Lots by owner": "admin/lots/?o=2",
    "Lots by instrument": "admin/lots/?o=-3",
    "Lots by size": "admin/lots/?o=-6",
    "Lots of an owner": "admin/lots/?owner=utility+7",
    "Lots of an instrument": "admin/lots/?instrument=meter+1",
    "Lots of a year": f"admin/lots/?year={datetime.now(UTC).year - 1}",
    "Lots of a scheme": "admin/lots/?scheme=bench",
    "Lots of a campaign": f"admin/lots/?campaign={UUID(int=1)}",
    "Lots that expire": "admin/lots/?concern=expiring",
    "Search for a meter": "admin/lots/?q=100007",
    "Search for a reference": "admin/lots/?q=copy-1234",
    "Tables": "admin/tables/",
    "Schemes": "admin/schemes/",
    "Audit": "admin/audit/",
    "GET lots/": "api/v1/lots/",
    "GET lots/ by owner": "api/v1/lots/?ordering=owner",
    "GET lots/ by size": "api/v1/lots/?ordering=lot_size",
    "GET lots/ of an instrument": "api/v1/lots/?instrument=meter+1",
    "GET meters/": "api/v1/meters/?identifier=100007",
}
# These add up all finished lots, so their time grows with them.
SUMS = {"Statistics": "admin/statistics/", "GET statistics/": "api/v1/statistics/"}

# Every twentieth lot is open, and some expire at either size. 500 make a year and a campaign.
_COPIES = """
CREATE TEMPORARY TABLE copies AS
    SELECT lot AS id, ('x' || right(lot::text, 7))::bit(28)::int AS n, min(sequence) AS sequence,
        min(id) FILTER (WHERE action = 'lot.planned') AS planned,
        min(id) FILTER (WHERE action = 'lot.decided') AS decided
    FROM audit_entry WHERE lot < '00000001-0000-0000-0000-000000000000' GROUP BY lot;
INSERT INTO lots_lot SELECT copy.* FROM copies c, lots_lot original,
    jsonb_populate_record(original, jsonb_build_object(
        'id', c.id, 'sequence', c.sequence, 'list_sequence', c.sequence + 1,
        'reference', 'copy-' || n, 'official_number', n, 'owner', 'Utility ' || n % 40,
        'instrument', 'meter ' || n % 4, 'manufacturer', 'Maker ' || n % 12, 'model', 'M' || n % 60,
        'search_text', concat_ws(E'\\n', 'copy-' || n, n, 'utility ' || n % 40, 'meter ' || n % 4,
            'maker ' || n % 12, 'm' || n % 60),
        'registered_at', now() - ({count} - n) * interval '17 hours',
        'state', CASE WHEN n % 20 = 0 THEN 'drawn' ELSE 'accepted' END,
        'closing_entry_id', CASE WHEN n % 20 > 0 THEN decided END,
        'valid_until', CASE WHEN n % 20 > 0 THEN current_date + 1000 - ({count} - n) * 17 / 24 END
    )) copy WHERE original.reference = 'original' ORDER BY n;
INSERT INTO lots_appliedplan SELECT copy.* FROM copies c, lots_appliedplan original,
    jsonb_populate_record(original, jsonb_build_object('lot_id', c.id, 'entry_id', planned)) copy
    WHERE original.lot_id = '{original}';
INSERT INTO lots_item (lot_id, identifier)
    SELECT id, lpad((n * 100 + i)::text, 8, '0') FROM copies, generate_series(1, 19) i;
INSERT INTO campaigns_campaign
    (id, authority_id, sequence, name, scheme, started_at, job_count, heartbeat_at)
    SELECT c.id, authority_id, c.sequence, 'Campaign ' || n, 'bench', now(), 0, now()
    FROM copies c JOIN lots_lot USING (id) WHERE n % 500 = 1;
INSERT INTO campaigns_member (campaign_id, reference, lot_id, errors, warnings, noted_after)
    SELECT first.id, 'copy-' || c.n, c.id, '[]', '[]', 0
    FROM copies c JOIN copies first ON first.n = (c.n - 1) / 500 * 500 + 1;
"""


def one_real_lot(service: Deployment) -> dict:
    """Its dossier."""
    api, second = service.client("inspector"), service.client("second_inspector")
    scheme = answer(api.post("schemes/", json={"name": "bench", "table": "published-lq20"}))
    answer(second.post(f"schemes/{scheme['id']}/approve/", json={"reason": "Compared."}))
    lot = f"lots/{answer(api.post('lots/', json={'reference': 'original'}))['id']}/"
    answer(api.put(f"{lot}items/", json={"identifiers": [f"A{n}" for n in range(19)]}))
    answer(api.post(f"{lot}plan/", json={"scheme": "bench"}))
    sample = answer(api.post(f"{lot}draw/", json={}))["sample"]
    items = [{"identifier": item, "conforming": True} for item in sample]
    answer(api.post(f"{lot}results/", json={"items": items}))
    return answer(api.get(f"{lot}dossier/"))


def fill(service: Deployment, count: int) -> None:
    """With copies of one lot, its list, its plan and its entries. The services would take hours."""
    dossier = one_real_lot(service)
    with connect(service) as database:
        sequence, previous, at = database.execute(
            "SELECT sequence, hash, at FROM audit_entry WHERE log = %s ORDER BY sequence DESC",
            [LOG],
        ).fetchone()
        plain = ("format", "log", "sequence", "at", "actor", "actor_id", "action", "lot", "table")
        columns = ", ".join(f'"{name}"' for name in plain)
        statement = f"COPY audit_entry ({columns}, canonical_data, previous_hash, hash) FROM STDIN"
        models = [(entry, canonical(entry["data"]).decode()) for entry in dossier["entries"]]
        with database.cursor().copy(statement) as copy:
            for number in range(1, count + 1):
                for model, data in models:
                    sequence, at = sequence + 1, at + timedelta(microseconds=1)
                    entry = model | {"sequence": sequence, "at": timestamp(at)}
                    entry |= {"lot": str(UUID(int=number)), "previous_hash": previous}
                    del entry["hash"]
                    # Only the newest are checked by any page, and hashing all would take minutes.
                    own = entry_hash(entry) if number > count - 100 else f"{sequence:064x}"
                    copy.write_row([*(entry[name] for name in plain), data, previous, own])
                    previous = own
        database.execute(_COPIES.format(count=count, original=dossier["lot"]["id"]))
        database.execute("VACUUM ANALYZE")


def opened(service: Deployment, count: int) -> Session:
    service.start_web("serve", "--processes", 1)
    fill(service, count)
    browser = signed_in(service, "inspector")
    browser.headers["Authorization"] = service.client("inspector").headers["Authorization"]
    return browser


def seconds(browser: Session, address: str) -> float:
    response = browser.get(address, allow_redirects=False)
    if response.status_code != 200:
        raise AssertionError(f"{address}: {response.status_code} {response.text[:500]}")
    return response.elapsed.total_seconds()


def measure() -> Iterator[Result]:
    with demo_service() as small, demo_service() as large:
        few, many = opened(small, FEW), opened(large, MANY)
        for name, page in (PAGES | SUMS).items():
            pairs = [
                (seconds(many, f"{large.url}/{page}"), seconds(few, f"{small.url}/{page}"))
                for _ in range(ROUNDS)
            ]
            work = f"{name}, 20,000 lots ({median(t for t, _ in pairs) * 1000:.0f} ms) to 2,000"
            target = 2 if name in PAGES else None
            yield Result(work, median_ratio(pairs), "× the time", at_most=target)
