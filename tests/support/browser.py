"""Runs a page in headless Chromium, where no host name resolves."""

import base64
import hashlib
import html
import json
import re
import subprocess

from .konclude import program

_PROBE = """
addEventListener("load", async () => {
  const all = (selector) => [...document.querySelectorAll(selector)];
  const texts = (selector) => all(selector).map((element) => element.textContent);
  const fire = (element, event) => element.dispatchEvent(event);
  const click = (element) => fire(element, new MouseEvent("click", { bubbles: true }));
  const vertex = (label) => all(".vertex").find((one) => one.querySelector("title").textContent === label);
  const box = (element) => element.querySelector("rect").getBoundingClientRect().toJSON();
  const boxes = () => all(".vertex:not(.absent)").map(box);
  const type = (text) => {
    all("#search")[0].value = text;
    fire(all("#search")[0], new Event("input"));
  };
  const press = (key) => fire(all("#search")[0], new KeyboardEvent("keydown", { key, bubbles: true }));
  const seen = {};
  try { STEPS } catch (error) { seen.error = error.stack; }
  document.body.replaceChildren(Object.assign(document.createElement("output"), { textContent: JSON.stringify(seen) }));
});
"""


def visit(page, steps):
    """Runs JavaScript after the page has loaded, and returns what that put in `seen`."""
    probe = _PROBE.replace("STEPS", steps)
    digest = base64.b64encode(hashlib.sha256(probe.encode()).digest()).decode()
    text = page.read_text(encoding="utf-8").replace("script-src ", f"script-src 'sha256-{digest}' ", 1)
    probed = page.with_name("probed.html")
    probed.write_text(text.replace("</body>", f"<script>{probe}</script></body>"), encoding="utf-8")
    command = [
        *(program("chromium"), "--headless", "--no-sandbox", "--disable-gpu", "--disable-background-networking"),
        *("--host-resolver-rules=MAP * ~NOTFOUND", f"--user-data-dir={page.parent / 'profile'}"),
        *("--enable-logging=stderr", "--window-size=1280,860", "--dump-dom", probed.as_uri()),
    ]
    done = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, encoding="utf-8", timeout=120)
    assert not [line for line in done.stderr.splitlines() if "CONSOLE" in line]
    found = re.search("<output>(.*)</output>", done.stdout, re.DOTALL)
    assert found, done.stderr
    seen = json.loads(html.unescape(found[1]))
    assert "error" not in seen, seen["error"]
    return seen
