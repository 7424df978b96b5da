import shutil


def launch_chromium(playwright):
    """Chromium's headless shell takes a quarter less time than the whole browser."""
    program = shutil.which("chromium-headless-shell") or shutil.which("chromium")
    assert program, "These tests need `chromium-headless-shell` or `chromium` on PATH."
    return playwright.chromium.launch(executable_path=program, args=["--disable-quic"])
