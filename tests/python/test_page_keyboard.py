"""Each task of the page, done with the keyboard alone."""

import pytest
from page_actions import says, statement
from playwright.sync_api import expect

MOST_STOPS = 40
FOCUSED = """control => control === document.activeElement"""
OUTLINE = """() => getComputedStyle(document.activeElement).outlineStyle"""


def tab_to(page, control, key="Tab"):
    """Every stop on the way must be in view."""
    expect(control).to_be_visible()
    for _ in range(MOST_STOPS):
        if control.evaluate(FOCUSED):
            return
        page.keyboard.press(key)
        expect(page.locator(":focus")).to_be_in_viewport()
    pytest.fail(f"{key} does not reach {control}")


def activate(page, button, key="Tab"):
    tab_to(page, page.get_by_role("button", name=button, exact=True), key)
    assert page.evaluate(OUTLINE) != "none"
    page.keyboard.press("Enter")


def switch_to(page, task):
    tab_to(page, page.locator("#tabs input:checked"), "Shift+Tab" if has_focus(page) else "Tab")
    wanted = page.get_by_role("radio", name=task, exact=True)
    for _ in range(page.locator("#tabs input").count()):
        if not wanted.is_checked():
            page.keyboard.press("ArrowRight")
    expect(page.get_by_role("region", name=task, exact=True)).to_be_visible()


def has_focus(page):
    return page.locator(":focus").count() > 0


def write(page, field, text):
    tab_to(page, page.locator(field))
    page.keyboard.type(text)


def test_a_claim_is_proved_and_its_download_is_checked(page):
    says(page, "Valid")
    write(page, "#claims", "p & q => p")
    expect(statement(page)).to_have_text("p ∧ q ⇒ p")
    with page.expect_download() as started:
        activate(page, "Download all, with the claims")
    switch_to(page, "Check")
    with page.expect_file_chooser() as opened:
        activate(page, "Choose files…")
    archive = started.value.path().read_bytes()
    opened.value.set_files({"name": "all.zip", "mimeType": "application/zip", "buffer": archive})
    expect(page.locator("#check-status")).to_contain_text("Accepted: every")
    activate(page, "How it was read")
    expect(page.locator("#report pre")).to_contain_text("variables: p, q")
    activate(page, "Remove all", "Shift+Tab")
    expect(page.get_by_role("button", name="Choose files…")).to_be_focused()


def test_a_logic_is_made_and_used(page):
    switch_to(page, "Logics")
    activate(page, "New logic")
    page.keyboard.type("Mine")
    activate(page, "Add the connective")
    page.keyboard.type("t\nu\nf")
    expect(page.locator("#logic-status")).to_contain_text("Ready")
    activate(page, "Prove in it", "Shift+Tab")
    page.keyboard.type("=> p, ~p")
    says(page, "Invalid, not as claimed")
    expect(page.locator("#evidence").get_by_role("cell", name="u", exact=True)).to_have_count(2)


@pytest.mark.parametrize(
    ("task", "field", "text", "status"),
    [
        ("Compare", "#compared-claims", "p, ~p => q", "Compared"),
        ("Define", "#target", "p & q", "Definable"),
        ("Find", "#axioms", "p, p -> q => q\n=/> p -> p", "Found a matrix"),
        ("Referee", "#rules", "(Ex) a, ~a =>", "not complete"),
    ],
)
def test_a_search_is_started_from_its_field(page, task, field, text, status):
    switch_to(page, task)
    write(page, field, text)
    page.keyboard.press("Control+Enter")
    section = page.get_by_role("region", name=task, exact=True)
    expect(section.locator(".status").first).to_contain_text(status)
    with page.expect_download() as started:
        activate(page, "Download the findings")
    assert started.value.suggested_filename == "findings.zip"
