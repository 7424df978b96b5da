"""The project as a newcomer gets it."""

import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).parents[2]


def run(*command):
    result = subprocess.run(command, capture_output=True, text=True, timeout=600)
    assert result.returncode == 0, result.stdout + result.stderr


def repository_of_working_tree(folder):
    """A repository of its own, so that what is not yet committed is tested too."""
    run("git", "init", "--bare", folder)
    git = ["git", "-C", ROOT, f"--git-dir={folder}", f"--work-tree={ROOT}"]
    run(*git, "add", ".")
    settings = ["user.name=test", "user.email=test@example.org", "commit.gpgsign=false"]
    run(*git, *(f for setting in settings for f in ("-c", setting)), "commit", "-m", "Test")
    return folder


def newest_python():
    """Of those on the PATH and under pyenv."""
    pyenv = Path(os.environ.get("PYENV_ROOT", Path.home() / ".pyenv"))
    folders = [*map(Path, os.get_exec_path()), *pyenv.glob("versions/*/bin")]
    programs = [program for folder in folders for program in folder.glob("python3.[1-9][0-9]")]
    for program in sorted(programs, key=lambda program: program.name, reverse=True):
        # pyenv has a shim even for a version that is not switched on.
        if subprocess.run([program, "-c", "import ensurepip"], capture_output=True).returncode == 0:
            return program
    return Path(sys.executable)
