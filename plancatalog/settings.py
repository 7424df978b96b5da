"""Settings. With no environment variables: SQLite in the home folder, and tasks in-process."""

import secrets
from importlib.metadata import version
from pathlib import Path

import environ
from psycopg import IsolationLevel

from plancatalog.private_files import create_once

env = environ.Env()

HOME = Path(env.str("PLANCATALOG_HOME", "") or "~/.plancatalog").expanduser().resolve()
SIGNING_KEY_FOLDER = HOME / "signing-keys"

DEBUG = False
SECRET_KEY = (
    env.str("PLANCATALOG_SECRET_KEY", "")
    or create_once(HOME / "secret-key", secrets.token_urlsafe(50).encode()).decode()
)
ALLOWED_HOSTS = env.list("PLANCATALOG_ALLOWED_HOSTS", default=["127.0.0.1", "localhost", "[::1]"])
TIME_ZONE = env.str("PLANCATALOG_TIME_ZONE", "UTC")
USE_I18N = False

INSTALLED_APPS = [
    "plancatalog",
    "plancatalog.audit",
    "plancatalog.accounts",
    "plancatalog.tables",
    "plancatalog.lots",
    "plancatalog.idempotency",
    "plancatalog.admin.apps.AdminConfig",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.messages",
    "django.contrib.sessions",
    "django.contrib.staticfiles",
    "rest_framework",
    "drf_spectacular",
    "drf_spectacular_sidecar",
]

MIDDLEWARE = [
    "django.middleware.security.SecurityMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
]

ROOT_URLCONF = "plancatalog.urls"

TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
            ]
        },
    }
]

# Served straight from the installed packages, so that there is no collecting step to forget.
STATIC_URL = "/static/"
WHITENOISE_USE_FINDERS = True

# Database

if database_url := env.str("DATABASE_URL", ""):
    database = env.db_url_config(database_url)
else:
    HOME.mkdir(mode=0o700, parents=True, exist_ok=True)
    database = {"ENGINE": "django.db.backends.sqlite3", "NAME": HOME / "plancatalog.sqlite3"}

if database["ENGINE"] == "django.db.backends.sqlite3":
    database["OPTIONS"] = {
        # A writer takes the lock before its first read, and waits out the longest import.
        "transaction_mode": "IMMEDIATE",
        "timeout": 600,
        "init_command": "PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL",
    }
else:
    database["OPTIONS"] = {
        "connect_timeout": 5,
        **database.get("OPTIONS", {}),
        # Services lock and then read, so each statement must see the latest commit.
        "isolation_level": IsolationLevel.READ_COMMITTED,
    }

DATABASES = {"default": {**database, "CONN_MAX_AGE": 600}}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

# Table jobs

# A job that has shown no sign of life for this long is queued again.
JOB_LEASE_SECONDS = env.int("PLANCATALOG_JOB_LEASE_SECONDS", 60)

CELERY_BROKER_URL = env.str("CELERY_BROKER_URL", "")
CELERY_TASK_IGNORE_RESULT = True
CELERY_TASK_PUBLISH_RETRY = False
CELERY_WORKER_PREFETCH_MULTIPLIER = 1
CELERY_BROKER_CONNECTION_MAX_RETRIES = None
CELERY_BEAT_SCHEDULER = "celery.beat:Scheduler"  # In memory: nothing in it is worth a file.
CELERY_BEAT_SCHEDULE = {
    "requeue-stalled-tables": {
        "task": "plancatalog.tables.tasks.requeue_stalled_tables",
        "schedule": JOB_LEASE_SECONDS / 4,
    }
}

# Sign-in

AUTH_USER_MODEL = "accounts.User"
AUTHENTICATION_BACKENDS = ["django.contrib.auth.backends.ModelBackend"]
AUTH_PASSWORD_VALIDATORS = [
    {
        "NAME": "django.contrib.auth.password_validation.MinimumLengthValidator",
        "OPTIONS": {"min_length": 12},
    },
    {"NAME": "django.contrib.auth.password_validation.CommonPasswordValidator"},
]
LOGIN_URL = "admin:login"
LOGIN_REDIRECT_URL = "admin:index"

# REST

REST_FRAMEWORK = {
    "DEFAULT_AUTHENTICATION_CLASSES": ["api.authentication.BearerAuthentication"],
    "DEFAULT_PERMISSION_CLASSES": ["rest_framework.permissions.IsAuthenticated"],
    "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
    "DEFAULT_CONTENT_NEGOTIATION_CLASS": "api.parsers.AlwaysAnswer",
    "DEFAULT_METADATA_CLASS": None,
    "DEFAULT_SCHEMA_CLASS": "drf_spectacular.openapi.AutoSchema",
    "EXCEPTION_HANDLER": "drf_standardized_errors.handler.exception_handler",
}

DRF_STANDARDIZED_ERRORS = {"EXCEPTION_HANDLER_CLASS": "api.errors.RefusalHandler"}

SPECTACULAR_SETTINGS = {
    "TITLE": "plancatalog",
    "DESCRIPTION": "Approved sampling plans for the lot that remains after destructive testing.",
    "VERSION": version("plancatalog"),
    "SCHEMA_PATH_PREFIX": "/api/v1",
    "SERVE_INCLUDE_SCHEMA": False,
    "SERVE_AUTHENTICATION": [],
    "COMPONENT_SPLIT_REQUEST": True,
    "SWAGGER_UI_DIST": "SIDECAR",
    "SWAGGER_UI_FAVICON_HREF": "SIDECAR",
    "ENUM_NAME_OVERRIDES": {
        "TableState": "plancatalog.tables.models.TableState",
        "LotState": "plancatalog.lots.models.LotState",
        "CorrectionState": "plancatalog.lots.models.CorrectionState",
    },
}

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "handlers": {"console": {"class": "logging.StreamHandler"}},
    "root": {"handlers": ["console"], "level": "WARNING"},
}
