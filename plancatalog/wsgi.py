import os

from django.conf import settings
from django.core.wsgi import get_wsgi_application

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "plancatalog.settings")
application = get_wsgi_application()

if not settings.CELERY_BROKER_URL:
    from plancatalog.tables.tasks import start_embedded_worker

    start_embedded_worker()
