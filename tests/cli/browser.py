"""Headless Chromium, for the report's tests and its benchmark."""
import os
import shutil

from selenium import webdriver
from selenium.webdriver.chrome.service import Service

FLAGS = ["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
         "--disable-component-update", "--disable-sync", "--window-size=1100,700"]


def on_path(program: str) -> str:
    found = shutil.which(program)
    if found is None:
        raise FileNotFoundError(f"{program} is not on PATH. Install Debian's chromium and chromium-driver")
    return found


def start_browser(profile: str) -> webdriver.Chrome:
    """It logs the console and every request. `profile` is an empty folder."""
    options = webdriver.ChromeOptions()
    options.binary_location = on_path("chromium")
    as_root = ["--no-sandbox"] if os.geteuid() == 0 else []  # Chromium's sandbox refuses root
    for flag in [*FLAGS, *as_root, f"--user-data-dir={profile}"]:
        options.add_argument(flag)
    options.set_capability("goog:loggingPrefs", {"browser": "ALL", "performance": "ALL"})
    return webdriver.Chrome(service=Service(on_path("chromedriver")), options=options)
