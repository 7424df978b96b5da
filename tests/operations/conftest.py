import shutil
from contextlib import ExitStack
from itertools import count

import pytest

from tests.harness.deployment import Deployment
from tests.harness.servers import PostgreSQL, Redis
from tests.operations.database import Database
from tests.operations.steps import ROOT


def _seed(home, **variables):
    with Deployment(home, **variables) as deployment:
        deployment.run("shell", "-c", "from tests.operations.seed import seed; seed()", cwd=ROOT)
    return home


@pytest.fixture(scope="session")
def postgresql():
    with PostgreSQL() as server:
        yield server


@pytest.fixture
def redis():
    with Redis() as server:
        yield server


@pytest.fixture(scope="session")
def seeded_postgresql(postgresql, tmp_path_factory):
    url = postgresql.new_database()
    return url.rpartition("/")[2], _seed(tmp_path_factory.mktemp("seed"), DATABASE_URL=url)


@pytest.fixture(scope="session")
def seeded_sqlite(tmp_path_factory):
    return _seed(tmp_path_factory.mktemp("seed"))


@pytest.fixture
def deploy(tmp_path):
    """Makes deployments, with a copy of `home` or an empty one, and ends their processes."""
    numbers = count()

    def deploy(home=None, **variables):
        folder = tmp_path / f"home-{next(numbers)}"
        if home:
            shutil.copytree(home, folder)
        return stack.enter_context(Deployment(folder, **variables))

    with ExitStack() as stack:
        yield deploy


@pytest.fixture
def on_postgresql(deploy, postgresql, seeded_postgresql):
    """Whatever the test does to this deployment, its records must be sound afterwards."""
    template, home = seeded_postgresql
    deployment = deploy(home, DATABASE_URL=postgresql.new_database(template))
    yield deployment
    deployment.run("check_records")


@pytest.fixture
def on_sqlite(deploy, seeded_sqlite):
    deployment = deploy(seeded_sqlite)
    yield deployment
    deployment.run("check_records")


@pytest.fixture
def with_broker(redis, on_postgresql):
    on_postgresql.environment["CELERY_BROKER_URL"] = redis.url()
    return on_postgresql


@pytest.fixture
def database(on_postgresql):
    return Database(on_postgresql.environment["DATABASE_URL"])
