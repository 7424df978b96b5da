"""Running the manual's commands as they are written."""

import re
import subprocess


def run_page(page, url, environment):
    """Blocks marked `bash` are run, and must print what their comments say.

    Those marked `sh` install or serve, and have other tests. `page` is in a project's folder.
    """
    script = "".join(re.findall(r"```bash\n(.*?)```", page.read_text(), re.DOTALL))
    promised = re.findall(r"^# (.*)", script, re.MULTILINE)
    result = subprocess.run(
        ["bash", "-euo", "pipefail", "-c", script.replace("http://127.0.0.1:8000", url)],
        env=environment | {"URL": url},
        cwd=next(folder for folder in page.parents if (folder / "pyproject.toml").exists()),
        capture_output=True,
        text=True,
    )
    assert result.returncode == 0, result.stdout + result.stderr
    assert promised
    printed = result.stdout
    for line in promised:
        pattern = r"\s*".join(map(re.escape, line.split())).replace("…", ".*?")
        found = re.search(pattern, printed)
        assert found, f"{line!r} is not in:\n{printed}"
        printed = printed[found.end() :]
