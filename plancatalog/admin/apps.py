from pathlib import Path

from django.conf import settings
from django.contrib.admin.apps import SimpleAdminConfig


class AdminConfig(SimpleAdminConfig):
    """Without autodiscovery, so that no installed app can add a form that skips the services."""

    default_site = "plancatalog.admin.site.Site"

    def ready(self) -> None:
        super().ready()
        # This config stands for Django's own app, so Django does not look in our folder.
        folder = Path(__file__).parent
        settings.TEMPLATES[0]["DIRS"] = [folder / "templates"]
        settings.STATICFILES_DIRS = [folder / "static"]
