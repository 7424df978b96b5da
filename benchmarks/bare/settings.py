from plancatalog.settings import *  # noqa: F403
from plancatalog.settings import INSTALLED_APPS

INSTALLED_APPS = [*INSTALLED_APPS, "rest_framework.authtoken"]
ROOT_URLCONF = "benchmarks.bare.urls"
