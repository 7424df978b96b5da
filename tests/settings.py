import atexit
import os
import shutil
import tempfile

# Tests never touch the home folder, database or broker that the environment names for real use.
os.environ["PLANCATALOG_HOME"] = home = tempfile.mkdtemp(prefix="plancatalog-tests-")
os.environ["DATABASE_URL"] = os.environ.get("TEST_DATABASE_URL", "")
os.environ["CELERY_BROKER_URL"] = ""
atexit.register(shutil.rmtree, home, ignore_errors=True)

from plancatalog.settings import *  # noqa: E402, F403

PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
WHITENOISE_AUTOREFRESH = True  # Or each test client would first index every static file.
