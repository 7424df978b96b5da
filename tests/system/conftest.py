import pytest

from tests.harness.deployment import Deployment
from tests.harness.servers import PostgreSQL, Redis


@pytest.fixture(scope="session")
def service(tmp_path_factory):
    """Demo data on PostgreSQL, with three web processes and a Celery worker on Redis."""
    home = tmp_path_factory.mktemp("service")
    with PostgreSQL() as postgresql, Redis() as redis:
        variables = {"DATABASE_URL": postgresql.new_database(), "CELERY_BROKER_URL": redis.url()}
        with Deployment(home, **variables) as deployment:
            deployment.start_web("demo").stop()
            deployment.start_web("serve", "--processes", 3, "--threads", 7)
            deployment.worker = deployment.start("worker", "--processes", 1)
            yield deployment
            assert deployment.run("check_records").stdout.startswith("SOUND")
