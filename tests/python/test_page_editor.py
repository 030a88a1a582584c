"""The page's editor for a matrix."""

import re

import pytest
from page_actions import PASTE, chosen, download, enter, go_to, press, says, search
from playwright.sync_api import expect

IMPLICATION = (
    "| p → q | f | u | t |\n|-|-|-|-|\n| f | t | t | t |\n| u | u | t | t |\n| t | f | u | t |"
)


def is_judged(page, status):
    expect(page.locator("#logic-status")).to_contain_text(status)


def cells(page):
    return page.locator(".cell").evaluate_all("all => all.map(cell => cell.value)")


def start_a_logic(page, name="Mine"):
    go_to(page, "Logics")
    press(page, "New logic")
    page.keyboard.type(name)


def add_negation(page):
    press(page, "Add the connective")
    for value in "tuf":
        page.keyboard.type(value)
        page.keyboard.press("Enter")
    is_judged(page, "Ready")


def test_a_logic_is_made_by_hand_and_its_download_gives_the_same_certificate(page, programs):
    start_a_logic(page)
    press(page, "Add the connective")
    is_judged(page, "Mine is unfinished: the cell of ¬ for f is empty")
    page.keyboard.type("x")
    is_judged(page, "has “x”, which is not a value")
    press(page, "Remove table 1")
    add_negation(page)
    page.get_by_label("Name of value 2").fill("maybe")
    page.get_by_label("Designated: value 2").check()
    page.get_by_label("¬ for t").fill("f, maybe")
    assert cells(page) == ["t", "maybe", "f, maybe"]
    file = download(page, "Download")
    assert file.suggested_filename == "Mine.toml"

    press(page, "Prove in it")
    enter(page, "p, ~p =/> q", "Invalid, as claimed")
    expect(page.locator("#evidence")).to_contain_text("maybe")
    certificate = download(page, "Download certificate").path().read_bytes()
    assert certificate == programs.prove("p, ~p =/> q", "--logic", file.path())


@pytest.mark.parametrize("logic", ["six", "lp", "fde", "st", "mbc", "lukasiewicz4"])
def test_a_copy_of_a_named_logic_has_its_verdicts(page, logic):
    go_to(page, "Logics")
    page.locator("#shown-logic").select_option(logic)
    press(page, "Edit a copy")
    is_judged(page, "Ready")
    go_to(page, "Compare")
    page.locator("#compared-1").select_option(logic)
    page.locator("#compared-2").select_option(label=f"{logic} (copy)")
    claims = ["p, ~p => q", "=> p | ~p", "~~p => p", "p | q, ~p => q", "~(p & q) => ~p | ~q"]
    page.locator("#compared-claims").fill("\n".join(claims))
    texts = search(page, "compare", "Compare", "Compared").locator("td").all_text_contents()
    assert texts[1::3] == texts[2::3] and "valid" in texts[1::3]


def test_tables_and_blocks_of_cells_are_pasted(page):
    start_a_logic(page)
    page.get_by_label("Or paste tables").fill(IMPLICATION.replace("| u | u |", "| u | x |"))
    press(page, "Take the tables")
    expect(page.locator("#pasted-tables-remarks")).to_contain_text(re.compile("Line 4: .*`x`"))
    page.get_by_label("Or paste tables").fill(IMPLICATION)
    press(page, "Take the tables")
    expect(page.locator(".cell")).to_have_count(9)
    assert cells(page) == [*"tttuttfut"]
    page.get_by_label("→ for u, u").focus()
    page.evaluate(PASTE, "u\tf\r\nf\tu\r\n")
    assert cells(page) == [*"tttuufffu"]
    press(page, "Undo")
    assert cells(page) == [*"tttuttfut"]
    page.get_by_label("Or paste tables").fill("values 0, 1; designated 1\ntable -a\n0 | 1\n1 | 0")
    press(page, "Take the tables")
    expect(page.locator(".cell")).to_have_count(2)
    expect(page.get_by_label("Name of value 2")).to_have_value("1")


def take(page, tables):
    page.get_by_label("Or paste tables").fill(tables)
    press(page, "Take the tables")
    expect(page.get_by_label("Or paste tables")).to_be_empty()


def test_in_a_pasted_block_commas_part_cells_and_an_empty_cell_shifts_none(page):
    start_a_logic(page)
    take(page, IMPLICATION)
    page.get_by_label("→ for f, f").focus()
    page.evaluate(PASTE, "f,u,t\nf,{u, t},t\n")
    filled = ["f", "u", "t", "f", "u, t", "t", "f", "u", "t"]
    assert cells(page) == filled
    page.evaluate(PASTE, "\tt\n\tt\n")
    expect(page.locator("#notice")).to_contain_text("a cell of the block is missing")
    page.evaluate(PASTE, "t t t t\nt t t t")
    expect(page.locator("#notice")).to_contain_text("does not fit")
    assert cells(page) == filled


def test_a_table_over_other_values_is_refused_with_the_values_of_the_logic(page):
    start_a_logic(page)
    page.get_by_label("Or paste tables").fill("p | ¬p\n0 | 1\n1 | 0")
    press(page, "Take the tables")
    remarks = page.locator("#pasted-tables-remarks")
    expect(remarks).to_contain_text("over the values f, u, t")
    expect(remarks).not_to_contain_text(".six")


def test_undo_takes_back_no_later_work(page):
    undo = page.get_by_role("button", name="Undo")
    start_a_logic(page)
    take(page, IMPLICATION)
    page.get_by_label("Name", exact=True).fill("Renamed")
    undo.click()
    assert cells(page) == []
    expect(chosen(page, "shown-logic")).to_have_text("Renamed")
    press(page, "Take it back")
    press(page, "Take the tables")
    expect(undo).to_be_visible()

    other = page.context.new_page()
    other.goto(page.url)
    other.get_by_label("Designated: value 2").check()
    expect(page.get_by_label("Designated: value 2")).to_be_checked()
    expect(undo).to_be_hidden()


def test_a_removed_logic_comes_back_after_work_on_another(page):
    start_a_logic(page)
    add_negation(page)
    press(page, "Remove the logic")
    start_a_logic(page, "Other")
    take(page, IMPLICATION)
    press(page, "Undo")
    expect(page.locator("#loss")).to_have_text("The logic “Mine” is removed.")
    press(page, "Undo")
    assert cells(page) == [*"tuf"]


def test_a_missing_or_repeated_name_is_called_so(page):
    start_a_logic(page)
    page.get_by_label("Name of value 2").fill("f")
    is_judged(page, "two values have the name f")
    page.get_by_label("Name", exact=True).fill("")
    is_judged(page, "this logic has no name")
    expect(chosen(page, "shown-logic")).to_have_text("(no name)")


def test_values_come_and_go_and_the_cells_keep_their_meaning(page):
    start_a_logic(page)
    page.get_by_label("Or paste tables").fill(IMPLICATION)
    press(page, "Take the tables")
    expect(page.locator(".cell")).to_have_count(9)
    press(page, "Remove value 2")
    assert cells(page) == [*"ttft"]
    press(page, "Add a value")
    page.keyboard.type("n")
    assert cells(page) == ["t", "t", "", "f", "t", "", "", "", ""]
    is_judged(page, "the cell of → for f, n is empty")


def test_several_designated_sets_each_count(page):
    start_a_logic(page)
    add_negation(page)
    page.get_by_label("How values are designated").select_option("degrees")
    page.get_by_label("Set 2: value 2").check()
    press(page, "Prove in it")
    enter(page, "p, ~p => q\n=> p, ~p\np, ~p => q, ~q", "3 claims: 1 as claimed, 2 not as claimed")


def test_an_edit_withdraws_every_result_and_a_removal_can_be_undone(page):
    start_a_logic(page)
    add_negation(page)
    press(page, "Prove in it")
    enter(page, "p, ~p => q", "Valid")
    go_to(page, "Define")
    page.locator("#defined-in").select_option(label="Mine")
    page.locator("#target").fill("~~p")
    result = search(page, "define", "Define", "Definable")

    go_to(page, "Logics")
    page.get_by_label("Designated: value 2").check()
    expect(result).to_be_empty()
    says(page, "Invalid, not as claimed")
    page.get_by_label("Name", exact=True).fill("Glut")
    expect(chosen(page, "defined-in")).to_have_text("Glut")
    press(page, "Remove the logic")
    says(page, "No verdict: the logic cannot be read")
    expect(chosen(page)).to_have_text("A logic that was removed")
    press(page, "Undo")
    says(page, "Invalid, not as claimed")


def test_typed_tables_are_no_error_and_can_join_the_list(page):
    tables = "values 0, 1; designated 1  # name: Two\ntable ¬a\n0 | 1\n1 | 0\n"
    enter(page, tables, "Now add a claim, on a line of its own")
    expect(page.locator("#claims-remarks")).to_be_empty()
    expect(chosen(page)).to_have_text("The tables in the text: Two")
    expect(page.locator("#prove .symbols")).to_contain_text("∧")
    press(page, "Add the tables to your logics")
    go_to(page, "Compare")
    page.locator("#compared-1").select_option(label="Two")
    expect(search(page, "compare", "Compare", "Compared")).to_contain_text("Two")
