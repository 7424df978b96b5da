"""Prometheus metrics. They hold nothing about any one authority."""

from collections.abc import Iterator
from http import HTTPMethod
from itertools import accumulate

from django.db.models import Count, Min
from django.http import HttpRequest, HttpResponse
from django.utils import timezone
from prometheus_client import CollectorRegistry, Metric, generate_latest
from prometheus_client.core import GaugeMetricFamily, HistogramMetricFamily
from prometheus_client.registry import Collector
from prometheus_client.utils import floatToGoString
from rest_framework.request import Request
from rest_framework.views import APIView

from plancatalog.campaigns.models import Job
from plancatalog.runtime.request_counts import BUCKET_SECONDS, Labels, RequestCounts
from plancatalog.tables.models import UNFINISHED, PlanTable, TableState

_METHODS = frozenset(map(str, HTTPMethod))

_requests = RequestCounts()


def count_request(request: HttpRequest, status: int, seconds: float) -> None:
    """Labels come from closed sets, so that no caller can make the metrics grow."""
    method = str(request.method) if request.method in _METHODS else "other"
    route = f"/{request.resolver_match.route}" if request.resolver_match else "other"
    _requests.add(Labels(method, route, str(status)), seconds)


class _Requests(Collector):
    def collect(self) -> Iterator[Metric]:
        histogram = HistogramMetricFamily(
            "plancatalog_request_duration_seconds",
            "Time until a response starts.",
            labels=Labels._fields,
        )
        bounds = list(map(floatToGoString, BUCKET_SECONDS))
        for labels, durations in _requests.of_all_processes().items():
            buckets = list(zip(bounds, accumulate(durations.counts), strict=True))
            histogram.add_metric(labels, buckets, durations.seconds)
        yield histogram


class _Tables(Collector):
    def collect(self) -> Iterator[Metric]:
        counts = dict(PlanTable.objects.values_list("state").annotate(Count("pk")))
        tables = GaugeMetricFamily("plancatalog_tables", "Plan tables.", labels=["state"])
        for state in TableState.values:
            tables.add_metric([state], counts.get(state, 0))
        yield tables
        unfinished = PlanTable.objects.filter(state__in=UNFINISHED)
        moments = (
            unfinished.aggregate(since=Min("proposed_at"))["since"],
            Job.objects.aggregate(since=Min("campaign__heartbeat_at"))["since"],
        )
        since = min(filter(None, moments), default=None)
        yield GaugeMetricFamily(
            "plancatalog_oldest_job_age_seconds",
            "How long the oldest unfinished table has waited, or a campaign for its next step.",
            value=(timezone.now() - since).total_seconds() if since else 0,
        )


class MetricsView(APIView):
    """For any token, so that a scraper's user needs no role."""

    schema = None

    def get(self, request: Request) -> HttpResponse:
        registry = CollectorRegistry()
        registry.register(_Tables())
        registry.register(_Requests())
        return HttpResponse(generate_latest(registry), "text/plain; version=0.0.4; charset=utf-8")
