from django.contrib import admin
from django.urls import include, path
from django.views.generic import RedirectView

from plancatalog.runtime import health
from plancatalog.runtime.metrics import MetricsView

# /healthz and /readyz are answered by health.ProbeMiddleware.
urlpatterns = [
    path("", RedirectView.as_view(pattern_name="admin:index")),
    path("admin/", admin.site.urls),
    path("api/", include("api.urls")),
    path("metrics", MetricsView.as_view()),
]

handler500 = health.server_error
