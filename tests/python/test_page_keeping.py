"""Nothing that is entered into the page is lost or replaced."""

import re

import pytest
from conftest import PAGE, pigeonhole
from page_actions import choose, chosen, drop, enter, go_to, let_go, link, press, report, says
from playwright.sync_api import expect

MATRIX = b"values = [0, 1]\ndesignated = [1]\nconnectives.neg = [1, 0]"
FIELDS = {"Compare": "compared-claims", "Define": "target", "Find": "axioms", "Referee": "rules"}
REFUSE_STORAGE = """for (const name of ["localStorage", "sessionStorage", "indexedDB"]) {
    Object.defineProperty(window, name, {get() { throw new DOMException("no", "SecurityError"); }});
}"""


def own_logics(page):
    return page.locator("#logic optgroup[label='Your logics'] option")


def test_typing_replaces_an_untouched_example_unless_the_user_asks_to_edit_it(page):
    field = page.locator("#claims")
    says(page, "Valid")
    field.click()
    page.keyboard.type("p, ~p => q")
    expect(field).to_have_value("p, ~p => q")
    says(page, "Invalid, not as claimed")
    page.get_by_label("Examples").select_option(label="Gentle explosion")
    press(page, "Edit it instead")
    page.keyboard.type(", r")
    expect(field).to_have_value("∘p, p, ¬p ⇒ q, r")


def test_a_typed_claim_stays_even_if_it_equals_an_example(page):
    choose(page, "k3")
    expect(page.locator("#examples")).to_contain_text("Explosion holds")
    enter(page, "p, ¬p ⇒ q", "Valid")
    let_go(page, {"m.toml": MATRIX.replace(b"[1, 0]", b"[1, 1]")})
    says(page, "Invalid, not as claimed")
    expect(page.locator("#claims")).to_have_value("p, ¬p ⇒ q")


def test_logics_files_and_every_text_survive_a_reload_and_back(page, programs):
    for name in ["a.toml", "b.toml"]:
        let_go(page, {name: MATRIX})
        expect(chosen(page)).to_have_text(name)
    choose(page, "k3")
    drop(page, {"a.gsix": programs.prove("p => p"), "a.six": b"p => q"})
    for tab, field in FIELDS.items():
        go_to(page, tab)
        page.locator(f"#{field}").fill(f"mine in {tab}")
    go_to(page, "Prove")
    page.locator("#claims").press_sequentially("last => keys")

    def leave_and_return():
        page.goto("about:blank")
        page.go_back()

    for step in [page.reload, leave_and_return]:
        step()
        expect(own_logics(page)).to_have_text(["a.toml", "b.toml"])
        expect(page.locator("#logic")).to_have_value("k3")
        expect(page.locator("#claims")).to_have_value("last => keys")
        for tab, field in FIELDS.items():
            expect(page.locator(f"#{field}")).to_have_value(f"mine in {tab}")
        assert report(page)[0].startswith("Rejected: the claim in a.six")
    expect(page.locator("#unkept")).to_be_hidden()


def test_a_link_in_another_tab_takes_no_text_and_no_logic_away(page):
    choose(page, "lp")
    enter(page, "mine => mine", "Valid")
    other = page.context.new_page()
    other.goto(link("theirs => q"))
    says(other, "Invalid, not as claimed")
    let_go(other, {"theirs.toml": MATRIX})
    expect(own_logics(page)).to_have_text(["theirs.toml"])
    page.reload()
    expect(page.locator("#claims")).to_have_value("mine => mine")
    press(other, "Take it back")
    expect(other.locator("#claims")).to_have_value("mine => mine")
    expect(other.locator("#logic")).to_have_value("lp")


@pytest.mark.parametrize(
    ("name", "content"),
    [("a.six", b"law: p & q => p"), ("a.cnf", b"p cnf 1 2\n1 0\n-1 0\n")],
)
def test_a_file_that_is_dropped_on_prove_is_proved_and_the_typed_text_is_kept(page, name, content):
    enter(page, "mine => q", "Invalid, not as claimed")
    let_go(page, {name: content})
    says(page, "Valid")
    expect(page.locator("#claims")).to_be_visible()
    press(page, "Take it back")
    expect(page.locator("#claims")).to_have_value("mine => q")


def test_where_storage_is_refused_the_page_works_and_says_so(page, programs):
    page.add_init_script(REFUSE_STORAGE)
    page.goto("about:blank")
    page.goto(PAGE.as_uri())
    expect(page.locator("#unkept")).to_be_visible()
    let_go(page, {"m.toml": MATRIX, "c.six": b"neg neg q => q"})
    expect(chosen(page)).to_have_text("m.toml")
    says(page, "Valid")
    assert drop(page, {"a.gsix": programs.prove("p => p")})[0].startswith("Accepted")


def test_a_hard_claim_holds_up_no_other_and_a_stop_keeps_the_answers(page):
    text = f"{pigeonhole(13)}\n{pigeonhole(10)}"
    enter(page, text, "Searching… 2 claims: 1 as claimed, 1 undecided")
    expect(page.locator("#prove .progress")).to_have_text(re.compile(r"^\d+ s: claim 1"))
    page.keyboard.press("Escape")
    says(page, "Stopped. 2 claims: 1 as claimed, 1 undecided")
    press(page, "Go on")
    assert page.inner_text("#status") == "Searching… 2 claims: 1 as claimed, 1 undecided"


def test_an_earlier_text_is_forgotten_on_request(page):
    enter(page, "p & q => p", "Valid")
    page.get_by_label("Examples").select_option(label="Gentle explosion")
    press(page, "Forget it")
    page.reload()
    says(page, "Valid")
    expect(page.get_by_role("button", name="Take it back")).to_be_hidden()
    assert "p & q" not in page.evaluate("JSON.stringify(localStorage)")


def test_the_texts_of_two_browser_tabs_are_both_there_at_the_next_visit(page):
    first, second = page.context.new_page(), page.context.new_page()
    for tab in (first, second):
        tab.goto(PAGE.as_uri())
    enter(first, "one => one", "Valid")
    first.close()
    enter(second, "two => two", "Valid")
    second.close()
    later = page.context.new_page()
    later.goto(PAGE.as_uri())
    expect(later.locator("#claims")).to_have_value("two => two")
    press(later, "Take it back")
    expect(later.locator("#claims")).to_have_value("one => one")
