from celery import Celery

app = Celery("plancatalog", include=["plancatalog.tables.tasks"])
app.config_from_object("django.conf:settings", namespace="CELERY")
