from django.contrib import admin
from django.urls import include, path
from django.views.generic import RedirectView

from plancatalog import health

urlpatterns = [
    path("", RedirectView.as_view(pattern_name="admin:index")),
    path("admin/", admin.site.urls),
    path("api/", include("api.urls")),
    path("healthz", health.liveness),
    path("readyz", health.readiness),
]
