"""The job of docs/walkthrough.md, with a client generated from the OpenAPI schema.

With `make demo` running, and `pip install openapi-python-client`:

    openapi-python-client generate --url http://127.0.0.1:8000/api/schema/ \
        --meta none --output-path plancatalog_client
    PYTHONPATH=. python examples/water_meters.py http://127.0.0.1:8000 .demo/demo-credentials.json
"""

import json
import sys
import time
from pathlib import Path
from typing import Any

from plancatalog_client import AuthenticatedClient, models
from plancatalog_client.api.lots import (
    apply_plan,
    draw_sample,
    get_dossier,
    get_report,
    record_results,
    register_lot,
    replace_item,
    set_items,
)
from plancatalog_client.api.tables import approve_table, get_table, propose_table
from plancatalog_client.types import File

url, credentials = sys.argv[1], json.loads(Path(sys.argv[2]).read_text())
author, approver, inspector = (
    AuthenticatedClient(url, token=credentials[user]["token"])
    for user in ("author", "approver", "inspector")
)


def call(operation: Any, client: AuthenticatedClient, *ids: Any, **options: Any) -> Any:
    answer = operation.sync(*ids, client=client, **options)
    if isinstance(answer, models.Error):
        sys.exit("\n".join(problem.detail for problem in answer.errors))
    return answer


proposal = models.ProposalRequest(
    name="water-lq8", lq_percent="8", acceptance_number=3, first=100, last=35_000, max_excess=0
)
table = call(propose_table, author, body=proposal)
while call(get_table, author, table.id).state in ("queued", "computing"):
    time.sleep(1)
call(approve_table, approver, table.id, body=models.DecisionRequest(reason="Reviewed."))

lot = call(register_lot, inspector, body=models.NewLotRequest(reference="2026-018", model="WZ-Q3"))
with Path(__file__).with_name("zaehlerliste.xlsx").open("rb") as file:
    call(set_items, inspector, lot.id, body=models.ItemFileRequest(File(file, "list.xlsx")))

choice = models.PlanChoiceRequest(lq_percent="8", acceptance_number=3, spares=16)
plan = call(apply_plan, inspector, lot.id, body=choice)
sample = call(draw_sample, inspector, lot.id, body=models.DrawInputRequest()).sample
for index in (0, 1):
    broken = models.ReplacementInputRequest(
        sample[index], models.ReplacementReason.SEAL_BROKEN, note="Seen on removal."
    )
    sample[index] = call(replace_item, inspector, lot.id, body=broken).replacement

results = [models.ItemResultRequest(meter, conforming=meter != sample[-1]) for meter in sample]
outcome = call(record_results, inspector, lot.id, body=models.ResultsRequest(items=results))
print(f"{outcome.verdict}: {outcome.nonconforming} of {plan.sample_size} failed")

for name, download in ("report.pdf", get_report), ("dossier.json", get_dossier):
    Path(name).write_bytes(download.sync_detailed(lot.id, client=inspector).content)
