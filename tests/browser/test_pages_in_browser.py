"""The exported pages in a real browser, from the disk and with every other request blocked."""

import pytest
from playwright.sync_api import expect

from strmech.cli import main

FRACTION_IS_STACKED = """fraction => {
    const [above, below] = [...fraction.children].map(part => part.getBoundingClientRect());
    return above.height > 0 && above.bottom <= below.top;
}"""


@pytest.fixture
def phone(chromium):
    context = chromium.new_context(viewport={"width": 375, "height": 700}, color_scheme="dark", offline=True)
    context.set_default_timeout(60_000)
    yield context.new_page()
    context.close()


def test_the_pages_are_read_offline_in_a_browser(phone, tmp_path):
    assert main(["export", str(tmp_path)]) == 0
    asked = []
    phone.on("request", lambda request: asked.append(request.url))
    phone.route(lambda url: not url.startswith("file:"), lambda route: route.abort())
    phone.goto((tmp_path / "index.html").as_uri())
    phone.get_by_role("link", name="8a. ").click()
    phone.wait_for_url("**/08a-*.html")
    assert phone.locator(".formula mfrac").first.evaluate(FRACTION_IS_STACKED)
    assert phone.evaluate("document.images.length > 2 && [...document.images].every(each => each.naturalWidth > 0)")
    assert phone.evaluate("document.documentElement.scrollWidth <= innerWidth")
    assert phone.locator(".code").evaluate_all("all => all.every(each => each.scrollWidth <= each.clientWidth)")

    fold = phone.locator(".prose details").first
    expect(fold.locator("p").first).to_be_hidden()
    fold.locator("summary").click()
    expect(fold.locator("p").first).to_be_visible()

    for relation, chapter in (("next", "08b"), ("prev", "08a")):
        phone.locator(f"[rel={relation}]").first.click()
        phone.wait_for_url(f"**/{chapter}-*.html")
    phone.locator('main a[href$="#Contents"]').first.click()
    expect(phone.locator("h2:target")).to_be_in_viewport(timeout=60_000)
    phone.locator("main").get_by_role("link", name="Your own structure").first.click()
    phone.get_by_role("link", name="models/portal.toml").click()
    with phone.expect_download() as saved:
        phone.get_by_role("link", name="Save this file").click()
    assert saved.value.suggested_filename == "portal.toml"
    assert asked and all(url.startswith((tmp_path.as_uri(), "data:")) for url in asked)
