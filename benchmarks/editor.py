"""Print the milliseconds from an edit of a portal to its sheet being painted in Chromium."""

import shutil
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

from playwright.sync_api import expect, sync_playwright

PORTAL = Path(__file__).resolve().parent.parent / "examples" / "portal.yaml"
LOADS = range(11, 32)

# Timed inside the page, so that the driver's own delays do not count.
_EDIT = """async (text) => {
  const source = document.getElementById("source"), status = document.getElementById("status");
  const start = performance.now();
  source.value = text;
  source.dispatchEvent(new Event("input", {bubbles: true}));
  await new Promise((done) => {
    new MutationObserver(() => status.dataset.state === "good" && done()).observe(status, {attributes: true});
  });
  await new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)));
  return performance.now() - start;
}"""


def redraws(address: str) -> list[float]:
    text = PORTAL.read_text(encoding="utf-8")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=["--disable-gpu"])
        page = browser.new_page()
        page.goto(address)
        expect(page.locator("#status")).to_have_text("Up to date", timeout=60_000)
        page.get_by_role("button", name="Text", exact=True).click()
        page.wait_for_timeout(3000)  # the gallery is drawn meanwhile
        return [page.evaluate(_EDIT, text.replace("udl: 24", f"udl: {load}")) for load in LOADS]


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        serve = ("serve", shutil.copy(PORTAL, folder), "--port", "0", "--no-browser")
        with subprocess.Popen(
            (sys.executable, "-m", "hcross_doc.cli", *serve), stdout=subprocess.PIPE
        ) as server:
            assert server.stdout
            try:
                print(statistics.median(redraws(server.stdout.readline().decode().strip())))
            finally:
                server.terminate()
