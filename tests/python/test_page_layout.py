"""What the page brings into view, how it fits a small screen, and the words of its messages."""

import re

import pytest
from page_actions import choose, enter, go_to, press, search, statement
from playwright.sync_api import expect

TABS = ["Prove", "Check", "Compare", "Define", "Find", "Referee", "Logics"]
UNREADABLE = "No verdict: this cannot be read"


def test_the_place_of_an_error_comes_into_view_on_its_numbered_line(page):
    lines = ["p => p"] * 30 + ["p ) q => p"] + ["p => p"] * 30
    enter(page, "\n".join(lines), UNREADABLE)
    mark = page.locator("#prove .mirror > div:nth-child(31) mark")
    expect(mark).not_to_be_in_viewport()
    press(page, "Line 31, column 3")
    expect(mark).to_be_in_viewport(ratio=1)
    number = mark.evaluate("mark => getComputedStyle(mark.parentElement, '::before').content")
    assert number == "counter(line)"


def test_the_evidence_of_a_chosen_claim_comes_into_view(page):
    page.set_viewport_size({"width": 400, "height": 700})
    enter(page, "\n".join(f"c{n}: p{n} => p{n}" for n in range(30)), "30 claims: 30 as claimed")
    page.get_by_role("radio", name="c1: ").check()
    expect(statement(page)).to_have_text("p1 ⇒ p1")
    expect(page.locator("#evidence .derivation")).to_be_in_viewport(ratio=1)


def test_a_fold_outlasts_a_resize_and_a_label_is_large_enough_to_tap(page):
    enter(page, "p & (q & r) => r", "Valid")
    expect(statement(page)).to_contain_text("r")
    label, shown = page.locator(".tree > .step > button"), page.locator(".tree .conclusion:visible")
    box = label.bounding_box()
    assert min(box["width"], box["height"]) >= 24
    label.click()
    expect(shown).to_have_count(1)
    page.set_viewport_size({"width": 700, "height": 700})
    page.evaluate("new Promise(done => setTimeout(() => requestAnimationFrame(done), 200))")
    expect(shown).to_have_count(1)


def test_no_value_of_a_diagram_is_faint(page):
    enter(page, "p => q", "Invalid, not as claimed")
    expect(page.locator("#evidence .outside > text").first).to_have_css("opacity", "1")


def test_the_tabs_take_one_line_and_every_task_fits_a_small_screen(page):
    page.set_viewport_size({"width": 400, "height": 700})
    assert len({label.bounding_box()["y"] for label in page.locator("#tabs label").all()}) == 1
    for tab in TABS:
        go_to(page, tab)
        expect(page.get_by_role("radio", name=tab, exact=True)).to_be_in_viewport(ratio=1)
        if tab in TABS[2:6]:
            search(page, "review" if tab == "Referee" else tab.lower(), tab, re.compile("[^…]$"))
        if tab == "Logics":
            press(page, "Edit a copy")
            expect(page.locator("#grid")).to_be_visible()
        assert page.evaluate("document.documentElement.scrollWidth") <= 400, tab


@pytest.mark.parametrize(
    ("logic", "text"),
    [
        ("six", "p |-_LP q"),
        ("six", "p, q => p."),
        ("six", "values 0, 2\np => p"),
        ("six", "{0, 1}: p => p"),
        ("lp", "values 0, 1\np => p"),
        ("fde", "values 0, 1; designated 1\np => p"),
    ],
)
def test_a_remark_names_no_command_and_no_option(page, logic, text):
    choose(page, logic)
    page.locator("#claims").fill(text)
    remarks = page.locator("#claims-remarks:not(.stale)")
    expect(remarks).not_to_be_empty()
    assert not re.search(r"--\w|gsix", remarks.inner_text())
