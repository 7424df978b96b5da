from django.contrib.admin.apps import SimpleAdminConfig


class AdminConfig(SimpleAdminConfig):
    """Without autodiscovery, so that no installed app can add a form that skips the services."""

    default_site = "plancatalog.admin.site.Site"
