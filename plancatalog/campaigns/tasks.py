from uuid import UUID

from plancatalog.campaigns import work
from plancatalog.celery import app
from plancatalog.jobs import Dispatcher

# A task hands on after this long, so that a worker can stop and other jobs get their turn.
_TURN_SECONDS = 5


@app.task  # type: ignore[untyped-decorator]
def work_on_campaign(campaign_id: str) -> None:
    if work.run_jobs(UUID(campaign_id), seconds=_TURN_SECONDS):
        dispatcher.dispatch(UUID(campaign_id))


@app.task  # type: ignore[untyped-decorator]
def requeue_stalled_campaigns() -> None:
    for campaign_id in work.stalled_campaigns():
        dispatcher.dispatch(campaign_id)


dispatcher = Dispatcher("Campaign", work_on_campaign, requeue_stalled_campaigns)
