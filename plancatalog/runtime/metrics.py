"""Prometheus metrics. They hold nothing about any one authority."""

import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from http import HTTPMethod

from django.db.models import Count, Min
from django.http import HttpRequest, HttpResponse
from django.utils import timezone
from prometheus_client import CollectorRegistry, Histogram, Metric, generate_latest, values
from prometheus_client.core import GaugeMetricFamily
from prometheus_client.multiprocess import MultiProcessCollector
from prometheus_client.registry import Collector
from rest_framework.request import Request
from rest_framework.views import APIView

from plancatalog.tables.models import UNFINISHED, PlanTable, TableState

_FOLDER = "PROMETHEUS_MULTIPROC_DIR"
_METHODS = frozenset(map(str, HTTPMethod))

_requests = Histogram(
    "plancatalog_request_duration_seconds",
    "Time until a response starts.",
    ["method", "route", "status"],
    buckets=[0.005, 0.025, 0.1, 0.5, 2.5, 10, 60],
    registry=None,
)


def count_request(request: HttpRequest, status: int, seconds: float) -> None:
    """Labels come from closed sets, so that no caller can make the metrics grow."""
    method = request.method if request.method in _METHODS else "other"
    route = f"/{request.resolver_match.route}" if request.resolver_match else "other"
    _requests.labels(method, route, status).observe(seconds)


@contextmanager
def shared_between_processes() -> Iterator[None]:
    """Processes started inside count in files, so that any of them can report for all."""
    with tempfile.TemporaryDirectory(prefix="plancatalog-metrics-") as folder:
        os.environ[_FOLDER] = folder
        # The library looked for the variable when it was imported.
        values.ValueClass = values.get_value_class()  # type: ignore[no-untyped-call]
        yield


class _Tables(Collector):
    def collect(self) -> Iterator[Metric]:
        counts = dict(PlanTable.objects.values_list("state").annotate(Count("pk")))
        tables = GaugeMetricFamily("plancatalog_tables", "Plan tables.", labels=["state"])
        for state in TableState.values:
            tables.add_metric([state], counts.get(state, 0))
        yield tables
        unfinished = PlanTable.objects.filter(state__in=UNFINISHED)
        since = unfinished.aggregate(since=Min("proposed_at"))["since"]
        yield GaugeMetricFamily(
            "plancatalog_oldest_job_age_seconds",
            "How long the oldest queued or computing table has waited.",
            value=(timezone.now() - since).total_seconds() if since else 0,
        )


class MetricsView(APIView):
    """For any token, so that a scraper's user needs no role."""

    schema = None

    def get(self, request: Request) -> HttpResponse:
        registry = CollectorRegistry()
        registry.register(_Tables())
        if _FOLDER in os.environ:
            MultiProcessCollector(registry)  # type: ignore[no-untyped-call]
        else:
            registry.register(_requests)
        return HttpResponse(generate_latest(registry), "text/plain; version=0.0.4; charset=utf-8")
