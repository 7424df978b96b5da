from uuid import UUID

from plancatalog.celery import app
from plancatalog.jobs import Dispatcher
from plancatalog.tables import building


@app.task  # type: ignore[untyped-decorator]
def build_table(table_id: str) -> None:
    building.build_table(UUID(table_id))


@app.task  # type: ignore[untyped-decorator]
def requeue_stalled_tables() -> None:
    for table_id in building.stalled_tables():
        dispatch(table_id)


dispatcher = Dispatcher("Table", build_table, requeue_stalled_tables)
dispatch = dispatcher.dispatch
