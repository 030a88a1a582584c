"""What a user does on the page."""

from base64 import b64encode
from urllib.parse import quote

from conftest import PAGE
from playwright.sync_api import expect

expect.set_options(timeout=60_000)

DROP = """files => {
    const transfer = new DataTransfer();
    for (const [name, content] of files) {
        transfer.items.add(new File([Uint8Array.from(atob(content), c => c.charCodeAt(0))], name));
    }
    const options = {dataTransfer: transfer, bubbles: true, cancelable: true};
    document.body.dispatchEvent(new DragEvent("drop", options));
}"""

PASTE = """text => {
    const transfer = new DataTransfer();
    transfer.setData("text/plain", text);
    const options = {clipboardData: transfer, bubbles: true, cancelable: true};
    document.activeElement.dispatchEvent(new ClipboardEvent("paste", options));
}"""


def link(claim, logic=None):
    return f"{PAGE.as_uri()}#claim={quote(claim, safe='')}" + (f"&logic={logic}" if logic else "")


def go_to(page, tab):
    page.get_by_role("radio", name=tab, exact=True).check()


def press(page, button):
    page.get_by_role("button", name=button, exact=True).click()


def chosen(page, picker="logic"):
    return page.locator(f"#{picker} option:checked")


def search(page, part, button, status):
    """Presses a search's button, and returns its result once the status has these words."""
    press(page, button)
    expect(page.locator(f"#{part} .status")).to_contain_text(status)
    return page.locator(f"#{part} .result")


def says(page, status):
    expect(page.locator("#status")).to_have_text(status)


def enter(page, text, status):
    page.get_by_label("A claim, or a claims file").fill(text)
    says(page, status)


def statement(page):
    return page.locator(".result:not(.stale) #evidence:not(.stale) .statement")


def choose(page, logic):
    page.locator("#logic").select_option(logic)


def copied(page, button):
    page.get_by_role("button", name=button).click()
    expect(page.locator("#exported")).to_have_text("Copied.")
    return page.evaluate("navigator.clipboard.readText()")


def gets_no_verdict(page, fragments):
    for fragment in fragments:
        page.goto(link(""))
        says(page, "")
        page.goto(f"{PAGE.as_uri()}#{fragment}")
        says(page, "No verdict")
        expect(page.locator("#claims-remarks")).to_contain_text("cut short")


def download(page, button):
    with page.expect_download() as started:
        page.get_by_role("button", name=button).click()
    return started.value


def let_go(page, files):
    page.evaluate(DROP, [(name, b64encode(content).decode()) for name, content in files.items()])


def drop(page, files):
    """Returns the verdict, and the lines of the report."""
    go_to(page, "Check")
    if page.get_by_role("button", name="Remove all").is_visible():
        press(page, "Remove all")
    let_go(page, files)
    return report(page)


def report(page):
    page.wait_for_function(
        "() => /^(Accepted|Rejected|No verdict)/.test(document.getElementById('check-status').textContent)"
    )
    lines = page.eval_on_selector_all(
        "#report > li", "all => all.map(li => li.firstChild.textContent)"
    )
    return page.inner_text("#check-status"), lines
