"""Settings. With no environment variables: SQLite in the home folder, and tasks in-process."""

import secrets
import ssl
from datetime import timedelta
from importlib.metadata import version
from pathlib import Path

from django.core.exceptions import ImproperlyConfigured
from psycopg import IsolationLevel

from plancatalog.runtime import environment as env
from plancatalog.runtime.private_files import create_once

HOME = env.folder("PLANCATALOG_HOME", "~/.plancatalog")
SIGNING_KEY_FOLDER = HOME / "signing-keys"

DEBUG = False
SECRET_KEY = (
    env.text("PLANCATALOG_SECRET_KEY")
    or create_once(HOME / "secret-key", secrets.token_urlsafe(50).encode()).decode()
)
ALLOWED_HOSTS = env.words("PLANCATALOG_ALLOWED_HOSTS", "127.0.0.1 localhost [::1]")
TIME_ZONE = env.time_zone("PLANCATALOG_TIME_ZONE")
LANGUAGE_CODE = "en"

INSTALLED_APPS = [
    "plancatalog",
    "plancatalog.audit",
    "plancatalog.accounts",
    "plancatalog.tables",
    "plancatalog.schemes",
    "plancatalog.lots",
    "plancatalog.idempotency",
    "plancatalog.campaigns",
    "plancatalog.admin.apps.AdminConfig",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.messages",
    "django.contrib.sessions",
    "django.contrib.staticfiles",
    "axes",
    "rest_framework",
    "drf_spectacular",
]

# A list may name customers, so no upload is spooled to disk. Its size is limited before it is read.
FILE_UPLOAD_HANDLERS = ["plancatalog.runtime.uploads.InMemoryUploads"]

MIDDLEWARE = [
    "plancatalog.runtime.health.ProbeMiddleware",
    "plancatalog.runtime.guards.ProxyMiddleware",
    "plancatalog.runtime.access_log.AccessLogMiddleware",
    "plancatalog.runtime.guards.ContentSecurityPolicyMiddleware",
    "django.middleware.security.SecurityMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "plancatalog.runtime.languages.LanguageMiddleware",
    "plancatalog.runtime.guards.BodyLimitMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "axes.middleware.AxesMiddleware",
]

ROOT_URLCONF = "plancatalog.urls"

# A client that sends or reads nothing for this long, in mid-request, is given up.
STALL_SECONDS = env.whole_number("PLANCATALOG_STALL_SECONDS", 60)

# Its config stands for Django's own admin app, so Django does not look here by itself.
_ADMIN_FOLDER = Path(__file__).parent / "admin"

TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [_ADMIN_FOLDER / "templates"],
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
STATICFILES_DIRS = [_ADMIN_FOLDER / "static"]
WHITENOISE_USE_FINDERS = True

# TLS, which a proxy provides

TRUSTED_PROXIES = env.networks("PLANCATALOG_TRUSTED_PROXIES")
SECURE_SSL_REDIRECT = SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = bool(TRUSTED_PROXIES)
SECURE_HSTS_SECONDS = 365 * 24 * 3600 if TRUSTED_PROXIES else 0
SECURE_HSTS_INCLUDE_SUBDOMAINS = True
SILENCED_SYSTEM_CHECKS = ["security.W021"]  # HSTS preloading is for the domain's owner to decide.

# Database

DATABASE_TIMEOUT_SECONDS = env.whole_number("PLANCATALOG_DATABASE_TIMEOUT_SECONDS", 300, least=0)
LOCK_WAIT_SECONDS = env.whole_number("PLANCATALOG_LOCK_WAIT_SECONDS", 60)

database = env.database("DATABASE_URL", HOME / "plancatalog.sqlite3")
if database["ENGINE"] == env.SQLITE:
    database["OPTIONS"] = {
        # A writer takes the lock before its first read, and waits out the longest import.
        "transaction_mode": "IMMEDIATE",
        "timeout": 600,
        # With its scratch space in memory, a full temporary folder stops no write.
        "init_command": (
            "PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL; PRAGMA temp_store=MEMORY"
        ),
    }
else:
    given = database.get("OPTIONS", {})
    # A client that freezes or vanishes while it holds a log's lock must lose it.
    session = {
        "idle_in_transaction_session_timeout": f"{DATABASE_TIMEOUT_SECONDS}s",
        "statement_timeout": f"{DATABASE_TIMEOUT_SECONDS}s",
        "lock_timeout": f"{LOCK_WAIT_SECONDS}s",
        "tcp_keepalives_idle": 15,
        "tcp_keepalives_interval": 5,
        "tcp_keepalives_count": 3,
        # While statistics lag behind an import, compiling a query of 10 ms would take 300.
        "jit": "off",
    }
    database["ENGINE"] = "plancatalog.runtime.postgresql"
    database["OPTIONS"] = {
        "application_name": "plancatalog",
        "connect_timeout": 5,
        "keepalives_idle": 15,
        "keepalives_interval": 5,
        "keepalives_count": 3,
        "tcp_user_timeout": 30_000,
        **given,
        "options": " ".join(
            [*(f"-c {name}={value}" for name, value in session.items()), given.get("options", "")]
        ),
        # Services lock and then read, so each statement must see the latest commit.
        "isolation_level": IsolationLevel.READ_COMMITTED,
    }

DATABASES = {"default": {**database, "CONN_MAX_AGE": 600}}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

# Jobs

# A job that has shown no sign of life for this long is queued again.
JOB_LEASE_SECONDS = env.whole_number("PLANCATALOG_JOB_LEASE_SECONDS", 60)

# Messages are acknowledged on receipt, and their visibility time-out plays no part: what is lost
# comes back through the lease.
CELERY_BROKER_URL = env.broker_url("CELERY_BROKER_URL")
if CELERY_BROKER_URL.startswith("rediss:"):
    # Celery would check no certificate. With options in the URL, Redis's own defaults check it.
    CELERY_BROKER_USE_SSL = {"ssl_cert_reqs": ssl.CERT_REQUIRED, "ssl_check_hostname": True}
CELERY_BROKER_TRANSPORT_OPTIONS = {
    "socket_connect_timeout": 5,
    "socket_timeout": 10,
    "socket_keepalive": True,
}
CELERY_BROKER_CONNECTION_MAX_RETRIES = None
CELERY_BROKER_CHANNEL_ERROR_RETRY = True  # Redis is read-only for a moment when it fails over.
CELERY_TASK_IGNORE_RESULT = True
CELERY_TASK_PUBLISH_RETRY = False
CELERY_WORKER_PREFETCH_MULTIPLIER = 1
CELERY_BEAT_SCHEDULER = "celery.beat:Scheduler"  # In memory: nothing in it is worth a file.
CELERY_BEAT_ENABLE_REMOTE_CONTROL = True  # It then answers a health check's ping.
CELERY_BEAT_SCHEDULE = {
    "requeue-stalled-tables": {
        "task": "plancatalog.tables.tasks.requeue_stalled_tables",
        "schedule": JOB_LEASE_SECONDS / 4,
    },
    "requeue-stalled-campaigns": {
        "task": "plancatalog.campaigns.tasks.requeue_stalled_campaigns",
        "schedule": JOB_LEASE_SECONDS / 4,
    },
}

# Sign-in

AUTH_USER_MODEL = "accounts.User"
AUTHENTICATION_BACKENDS = [
    "axes.backends.AxesStandaloneBackend",
    "django.contrib.auth.backends.ModelBackend",
]
AUTH_PASSWORD_VALIDATORS = [
    {
        "NAME": "django.contrib.auth.password_validation.MinimumLengthValidator",
        "OPTIONS": {"min_length": 12},
    },
    {"NAME": "django.contrib.auth.password_validation.CommonPasswordValidator"},
]
LOGIN_URL = "admin:login"
LOGIN_REDIRECT_URL = "admin:index"
SESSION_ENGINE = "plancatalog.runtime.sessions"
SESSION_COOKIE_AGE = 12 * 3600

OIDC_ISSUER = env.issuer_url("PLANCATALOG_OIDC_ISSUER")
OIDC_CLIENT_ID = env.text("PLANCATALOG_OIDC_CLIENT_ID")
OIDC_CLIENT_SECRET = env.text("PLANCATALOG_OIDC_CLIENT_SECRET")
if not bool(OIDC_ISSUER) == bool(OIDC_CLIENT_ID) == bool(OIDC_CLIENT_SECRET):
    raise ImproperlyConfigured(
        "Set PLANCATALOG_OIDC_ISSUER, PLANCATALOG_OIDC_CLIENT_ID and "
        "PLANCATALOG_OIDC_CLIENT_SECRET, or none of them."
    )
PASSWORDS_ARE_ON = env.choice("PLANCATALOG_PASSWORDS", "ON", ["ON", "OFF"]) == "ON"
if not (PASSWORDS_ARE_ON or OIDC_ISSUER):
    raise ImproperlyConfigured(
        "With PLANCATALOG_PASSWORDS off and no PLANCATALOG_OIDC_ISSUER, nobody could sign in."
    )
SECOND_FACTOR_FOR = env.choices(
    "PLANCATALOG_SECOND_FACTOR_FOR", ["author", "approver", "inspector", "auditor", "administrator"]
)

AXES_FAILURE_LIMIT = env.whole_number("PLANCATALOG_LOCKOUT_FAILURES", 5)
AXES_COOLOFF_TIME = timedelta(minutes=env.whole_number("PLANCATALOG_LOCKOUT_MINUTES", 15))
# By name alone, a stranger could lock anyone out. By address alone, one typist could an office.
AXES_LOCKOUT_PARAMETERS = [["username", "ip_address"]]
AXES_LOCKOUT_TEMPLATE = "admin/people/locked_out.html"
AXES_RESET_ON_SUCCESS = True
AXES_RESET_COOL_OFF_ON_FAILURE_DURING_LOCKOUT = False
AXES_ENABLE_RETRY_AFTER_HEADER = True
AXES_DISABLE_ACCESS_LOG = True
AXES_ENABLE_ADMIN = False

# REST

REQUESTS_PER_MINUTE = {
    "read": env.whole_number("PLANCATALOG_READS_PER_MINUTE", 120_000),
    "write": env.whole_number("PLANCATALOG_WRITES_PER_MINUTE", 30_000),
    "anonymous": env.whole_number("PLANCATALOG_ANONYMOUS_PER_MINUTE", 300),
}

REST_FRAMEWORK = {
    "DEFAULT_AUTHENTICATION_CLASSES": ["api.authentication.BearerAuthentication"],
    "DEFAULT_PERMISSION_CLASSES": ["rest_framework.permissions.IsAuthenticated"],
    "DEFAULT_THROTTLE_CLASSES": ["api.throttling.PerMinuteThrottle"],
    "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
    "DEFAULT_CONTENT_NEGOTIATION_CLASS": "api.parsers.AlwaysAnswer",
    "DEFAULT_METADATA_CLASS": None,
    "DEFAULT_SCHEMA_CLASS": "drf_spectacular.openapi.AutoSchema",
    "EXCEPTION_HANDLER": "drf_standardized_errors.handler.exception_handler",
}

DRF_STANDARDIZED_ERRORS = {
    "EXCEPTION_HANDLER_CLASS": "api.errors.RefusalHandler",
    "EXCEPTION_FORMATTER_CLASS": "api.errors.BoundedFormatter",
}

SPECTACULAR_SETTINGS = {
    "TITLE": "plancatalog",
    "DESCRIPTION": "Approved sampling plans for the lot that remains after destructive testing.",
    "VERSION": version("plancatalog"),
    "SCHEMA_PATH_PREFIX": "/api/v1",
    "SERVE_INCLUDE_SCHEMA": False,
    "SERVE_AUTHENTICATION": [],
    "COMPONENT_SPLIT_REQUEST": True,
    "ENUM_NAME_OVERRIDES": {
        "TableState": "plancatalog.tables.models.TableState",
        "SchemeState": "plancatalog.schemes.models.SchemeState.values",
        "LotState": "plancatalog.lots.models.LotState",
        "ReplacementReason": "plancatalog.lots.models.ReplacementReason.values",
        "CorrectionState": "plancatalog.lots.models.CorrectionState",
        "ReadOrSkip": ["read", "skip"],
    },
}

# Logs

LOG_LEVEL = env.choice("PLANCATALOG_LOG_LEVEL", "INFO", ["INFO", "WARNING", "ERROR"])
LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"json": {"()": "plancatalog.runtime.logs.JsonFormatter"}},
    "handlers": {"stderr": {"class": "logging.StreamHandler", "formatter": "json"}},
    "root": {"handlers": ["stderr"], "level": "WARNING"},
    "loggers": {
        "plancatalog": {"level": LOG_LEVEL},
        "celery": {"level": LOG_LEVEL},
        "_granian": {"level": LOG_LEVEL},
        "django": {"handlers": [], "level": "WARNING"},
        "django.request": {"level": "ERROR"},  # Refusals already have their line.
    },
}
