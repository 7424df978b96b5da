import os

from django.conf import settings
from django.core.wsgi import get_wsgi_application

from plancatalog.runtime.whole_body import requiring_whole_bodies

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "plancatalog.settings")
application = requiring_whole_bodies(get_wsgi_application())

if not settings.CELERY_BROKER_URL:
    from plancatalog.campaigns import tasks as campaigns
    from plancatalog.tables import tasks as tables

    tables.dispatcher.start_embedded_worker()
    campaigns.dispatcher.start_embedded_worker()
