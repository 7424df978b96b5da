"""An Austrian office's year, with a client generated from the OpenAPI schema.

Generate the client as water_meters.py says. Then, with `make demo` running:

    PYTHONPATH=. python examples/office_year.py http://127.0.0.1:8000 .demo/demo-credentials.json

The meters and their errors are made up.
"""

import csv
import io
import json
import sys
import time
from collections import Counter
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from plancatalog_client import AuthenticatedClient, models
from plancatalog_client.api.campaigns import (
    draw_campaign,
    get_campaign,
    get_campaign_documents,
    get_campaign_pick_list,
    plan_campaign,
    record_campaign_results,
    start_campaign,
)
from plancatalog_client.api.lots import (
    confirm_correction,
    get_draw,
    propose_correction,
    replace_item,
)
from plancatalog_client.types import File

LOTS, METERS_IN_A_LOT = 40, 300
# By lot and stage. The law's plan for these lots is (32, 0/2) (64, 1/2).
FAILURES = {("2027-02", "1"): 1, ("2027-03", "1"): 1, ("2027-03", "2"): 1, ("2027-04", "1"): 2}

url, credentials = sys.argv[1], json.loads(Path(sys.argv[2]).read_text())
inspector, colleague = (
    AuthenticatedClient(url, token=credentials[user]["token"])
    for user in ("inspector", "second_inspector")
)


def call(operation: Any, *ids: Any, client: AuthenticatedClient = inspector, **options: Any) -> Any:
    answer = operation.sync(*ids, client=client, **options)
    if isinstance(answer, models.Error):
        sys.exit("\n".join(problem.detail for problem in answer.errors))
    return answer


def as_file(header: Sequence[str], rows: Iterable[Sequence[str]]) -> File:
    text = "".join(";".join(row) + "\n" for row in (header, *rows))
    return File(io.BytesIO(text.encode()), "upload.csv")


def lots_when_done() -> dict[str, Any]:
    while (standing := call(get_campaign, campaign.id)).working:
        time.sleep(1)
    for lot in standing.lots:
        for problem in lot.errors:
            print(f"{lot.reference}: {problem.detail}")
    return {lot.reference: lot for lot in standing.lots}


def measure_what_is_drawn() -> None:
    """Stands for the laboratory."""
    pick_list = get_campaign_pick_list.sync_detailed(campaign.id, client=inspector).content
    to_fail, rows = Counter(FAILURES), []
    for meter in csv.DictReader(pick_list.decode("utf-8-sig").splitlines()):
        if meter["role"] == "sample":
            to_fail[meter["lot"], meter["stage"]] -= 1
            error = "-4,5" if to_fail[meter["lot"], meter["stage"]] >= 0 else "-0,3"
            rows.append((meter["identifier"], "-1,2", "0,4", error))
    measured = as_file(("Zählernummer", "Q1", "Q2", "Q3"), rows)
    call(record_campaign_results, campaign.id, body=models.CampaignResultsRequest(measured))


export = as_file(
    ("Los", "Zählernummer", "Hersteller", "Baujahr"),
    (
        (f"2027-{lot:02}", f"88{lot:02}{meter:04}", "Musterwerk", "2021")
        for lot in range(1, LOTS + 1)
        for meter in range(METERS_IN_A_LOT)
    ),
)
start = models.NewCampaignFileRequest("Kaltwasser 2027", "austria-cold-water-double", file=export)
campaign = call(start_campaign, body=start)
call(plan_campaign, campaign.id)
call(draw_campaign, campaign.id, body=models.DrawInputRequest(witness_seed="4 1 6 6"))
lots = lots_when_done()

first = lots["2027-01"].id
unreachable = models.ReplacementInputRequest(
    call(get_draw, first).sample[0], models.ReplacementReason.INACCESSIBLE, note="Nobody at home."
)
call(replace_item, first, body=unreachable)

measure_what_is_drawn()
while any(lot.next_step == "draw" for lot in lots_when_done().values()):
    call(draw_campaign, campaign.id, body=models.DrawInputRequest())
    lots_when_done()
    measure_what_is_drawn()

# Two meters were measured on a faulty bench. A second inspector confirms the new values.
fourth = lots["2027-04"].id
errors = models.CorrectedItemRequestErrorsPercent.from_dict({"Q1": "-1.2", "Q2": "0.4", "Q3": "-1"})
measured_again = [
    models.CorrectedItemRequest(meter, errors_percent=errors)
    for meter in call(get_draw, fourth).sample[:2]
]
mended = models.NewCorrectionRequest(reason="The test bench leaked.", items=measured_again)
correction = call(propose_correction, fourth, body=mended)
call(confirm_correction, fourth, correction.id, client=colleague)

documents = get_campaign_documents.sync_detailed(campaign.id, client=inspector)
Path("documents.zip").write_bytes(documents.content)
print(dict(Counter(lot.state for lot in lots_when_done().values())))
