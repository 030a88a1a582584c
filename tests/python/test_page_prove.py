"""Proving on the page, opened from disk."""

import base64
import gzip
import re
import zipfile
from urllib.parse import urlencode

import pytest
from conftest import PAGE, REPOSITORY, chromium, pigeonhole
from page_actions import (
    PASTE,
    choose,
    copied,
    download,
    enter,
    gets_no_verdict,
    link,
    says,
    statement,
)
from playwright.sync_api import expect

DE_MORGAN = "p | q => ~(~p & ~q)"
UNREADABLE = "No verdict: this cannot be read"
HARD = pigeonhole(13)


def test_it_is_one_small_file_that_names_no_path_of_its_builder():
    assert PAGE.stat().st_size < 3_300_000
    packed = re.findall(r'-binary">([^<]+)<', PAGE.read_text(encoding="utf-8"))
    modules = [gzip.decompress(base64.b64decode(text)) for text in packed]
    assert len(modules) == 2
    for path in [str(REPOSITORY), "registry/src"]:
        assert not any(path.encode() in module for module in modules)


def test_a_typed_claim_gets_its_folding_proof(page):
    enter(page, "", "")
    page.locator("#claims").press_sequentially(DE_MORGAN)
    says(page, "Valid")
    expect(statement(page)).to_have_text("p ∨ q ⇒ ¬(¬p ∧ ¬q)")
    page.get_by_role("button", name="Fold all", exact=True).click()
    expect(page.locator(".tree .conclusion:visible")).to_have_count(1)
    page.get_by_label("Tree").uncheck()
    address = page.url
    page.locator(".lines:visible a").first.click()
    expect(page.locator(".lines li:focus")).to_have_count(1)
    assert page.url == address


def test_a_refuted_claim_gets_its_diagram_in_the_chosen_logic(page):
    enter(page, "p, ~p => q", "Invalid, not as claimed")
    expect(page.locator("#evidence svg [data-value='b']")).to_have_text("p")
    expect(page.locator("#evidence svg [data-value='0']")).to_have_text("q")
    choose(page, "classical")
    says(page, "Valid")
    assert page.url.endswith("&logic=classical")


def test_every_example_is_as_claimed_and_back_restores_what_was_typed(page):
    enter(page, "mine => mine", "Valid")
    examples = page.get_by_label("Examples")
    for index in range(1, examples.locator("option").count()):
        examples.select_option(index=index)
        expect(page.locator("#status")).to_have_class("status good")
        page.go_back()
        expect(statement(page)).to_have_text("mine ⇒ mine")


def test_a_text_that_is_too_long_for_a_link_survives_a_reload(page):
    enter(page, "mine => mine # " + "∇" * 20_000, "Valid")
    page.get_by_role("button", name="Copy link").click()
    expect(page.locator("#exported")).to_have_text("The text is too long for a link.")
    assert page.url == PAGE.as_uri()
    page.reload()
    expect(statement(page)).to_have_text("mine ⇒ mine")


@pytest.mark.parametrize(
    ("text", "marked", "remark"),
    [
        ("𠀀 => 𠀀\n𠀀 & ) => q", "\\)", "Line 2, column 5"),
        ("p => p\n¬q & ) => q  # why", "\\)", "Line 2, column 6: expected a formula"),
        ("e\u0301 & ) => q", "\\)", "Line 1, column 5"),
        ("p -> q => q", "-", "choose a logic that has one. Between"),
    ],
)
def test_an_error_is_marked_at_its_place_and_takes_the_verdict_away(page, text, marked, remark):
    enter(page, DE_MORGAN, "Valid")
    enter(page, text, UNREADABLE)
    expect(page.locator("#prove .mirror mark.error")).to_have_text(re.compile(f"^({marked})$"))
    expect(page.locator("#claims-remarks")).to_contain_text(remark)
    expect(page.locator("#evidence")).to_be_hidden()
    expect(page.get_by_role("button", name="Download certificate")).to_be_hidden()
    page.locator("#claims-remarks button").click()
    assert re.fullmatch(marked, page.evaluate("getSelection().toString()"))


def test_a_doubt_stands_beside_the_verdict(page):
    enter(page, "False =/> p", "Invalid, as claimed, but see the warning")
    expect(page.locator("#prove .mirror mark.warning")).to_have_text("False")


@pytest.mark.parametrize(
    ("fragment", "status", "shown"),
    [
        (
            "claim=p%2C%20p%20-%3E%20q%20%3D%3E%20q&logic=lp",
            "Invalid, not as claimed",
            "p, p → q ⇏ q",
        ),
        ("logic=K3&claim=p,p->q=>q", "Valid", "p, p → q ⇒ q"),
        ("claim=%3D%3E%20p%20%7C%20%7ep&amp;logic=lp", "Valid", "⇒ p ∨ ¬p"),
        ("claim==>p|~p&logic=L3", "Valid, but see the warning", "⇒ p ∨ ¬p"),
        ("sum=e93a0e83232d333a&claim=p%3D%3Ep&logic=lp", "Valid", "p ⇒ p"),
        ("claim=p=>p&q", "Invalid, not as claimed", "p ⇏ p ∧ q"),
        (urlencode({"claim": "∘p, p, ¬p ⇒ q"}), "Valid", "∘p, p, ¬p ⇒ q"),
        ("claim=def%20a%20+%20b%20:=%20a|b%0Ap=>p+q", "Valid", "p ⇒ p + q"),
    ],
)
def test_a_link_is_followed(page, fragment, status, shown):
    page.goto(f"{PAGE.as_uri()}#{fragment}")
    says(page, status)
    expect(statement(page)).to_have_text(shown)


@pytest.mark.parametrize(
    ("fragment", "fault"),
    [
        ("claim=p=>p&logic=nonesuch", "no such logic"),
        ("claim=p=>p%E2%88", "broken % escape"),
        ("logic=lp&claim=p=>p&logic=k3", "two logics"),
        ("claims=p=>p", "expected #claim="),
        ("claim=%3D%3E%20p%20%7C%20%7ep&lo", "cut short or altered"),
        ("claim==>p|~p&logic", "cut short or altered"),
        ("claim==>p|~p&logic=lp&utm_source=chat", "cut short or altered"),
    ],
)
def test_a_bad_link_gets_no_verdict(page, fragment, fault):
    page.goto(f"{PAGE.as_uri()}#{fragment}")
    expect(page.locator("#prove")).to_contain_text(fault)
    expect(page.locator("#status")).to_contain_text("No verdict")


def test_a_copied_link_gives_the_same_certificate(page):
    choose(page, "lp")
    enter(page, "# 100% & more\n=> (p -> q) | ~(q)", "Valid")
    certificate = download(page, "Download certificate").path().read_bytes()
    page.get_by_role("button", name="Copy link").click()
    expect(page.locator("#exported")).to_have_text("Copied.")
    other = page.context.new_page()
    other.goto(page.evaluate("navigator.clipboard.readText()"))
    says(other, "Valid")
    assert download(other, "Download certificate").path().read_bytes() == certificate


def test_a_copied_link_gets_no_verdict_once_it_is_cut_or_altered(page):
    choose(page, "lp")
    enter(page, "=> p | ~p", "Valid")
    whole = copied(page, "Copy link").split("#")[1]
    places = range(len(whole))
    cut = [whole[:end] for end in places] + [whole[:at] + whole[at + 1 :] for at in places]
    altered = [whole[:at] + "z" + whole[at + 1 :] for at in places]
    gets_no_verdict(page, [*cut, *altered, whole + ")", whole + "&logic=k3", whole + "&matrix="])


def test_the_modules_keep_their_memory_cap_and_their_stack():
    for name in ["prover", "checker"]:
        module = (PAGE.parent / f"bindings/{name}_bg.wasm").read_bytes()
        # The memory section: one memory, of 128 to 255 pages at first and 32,768 at most.
        assert re.search(rb"\x05\x07\x01\x01[\x80-\xff]\x01\x80\x80\x02", module)


def test_markup_in_a_link_stays_text(page):
    markup = '<img src="x" id="intruder">'
    for address, place in [
        (link(f"{markup} => p"), "#prove .mirror"),
        (link(f"p => p # {markup}"), "#prove .mirror"),
        (link("p => p", logic=markup), "#logic"),
    ]:
        page.goto(address)
        expect(page.locator(place)).to_contain_text(markup)
        expect(page.locator("#status")).to_have_text(re.compile("Valid|No verdict"))
        assert page.locator("#intruder").count() == 0


def test_a_hard_search_holds_up_no_other_claim_and_is_stopped(page):
    enter(page, f"hard: {HARD}\neasy: p & q => p", "Searching… 2 claims: 1 as claimed, 1 undecided")
    page.get_by_role("radio", name="easy").check()
    expect(statement(page)).to_have_text("p ∧ q ⇒ p")
    ended = []
    for worker in page.workers:
        worker.on("close", lambda closed: ended.append(closed))
    page.get_by_role("button", name="Stop").click()
    says(page, "Stopped. 2 claims: 1 as claimed, 1 undecided")
    for _ in range(600):
        page.wait_for_timeout(0 if ended else 100)
    assert ended, "the search goes on"
    enter(page, HARD, "Searching…")
    page.keyboard.press("Escape")
    says(page, "Stopped: undecided")
    page.get_by_role("button", name="Go on").click()
    says(page, "Searching…")
    enter(page, "p => q", "Invalid, not as claimed")


def test_a_search_that_runs_out_of_memory_says_so_and_the_next_one_works(browser):
    small = browser.browser_type.launch(
        executable_path=chromium(), args=["--js-flags=--wasm-max-mem-pages=400"]
    )
    page = small.new_page()
    page.goto(link(HARD))
    says(page, "Refused")
    expect(page.locator("#evidence")).to_contain_text("for want of memory")
    enter(page, f"{HARD}\np => p", "2 claims: 1 as claimed, 1 refused")
    small.close()


def test_downloads_pass_the_native_checker(page, programs, tmp_path):
    enter(page, f"de_morgan: {DE_MORGAN}", "Valid")
    one = download(page, "Download certificate")
    assert one.suggested_filename == "de_morgan.gsix"
    programs.run("gsix-check", one.path(), "--claim", DE_MORGAN, "--cut-free")

    choose(page, "lp")
    enter(page, "con: p, p -> q =/> q\n=> p | ~p\n=> p | ~p", "3 claims: 3 as claimed")
    with zipfile.ZipFile(download(page, "Download all").path()) as archive:
        assert len(archive.namelist()) == 3 and "con+.gsix" in archive.namelist()
        archive.extractall(tmp_path)
    programs.run("gsix-check", tmp_path, "--claims", tmp_path / "claims.six", "--strict")


def test_every_certificate_of_a_file_is_the_native_provers(page, programs, claims_files, tmp_path):
    for number, claims in enumerate(claims_files):
        folder = tmp_path / str(number)
        count = len(programs.json("gsix", "prove", claims, "--out-dir", folder))
        enter(page, claims.read_text(encoding="utf-8"), f"{count} claims: {count} as claimed")
        with zipfile.ZipFile(download(page, "Download all").path()) as archive:
            ours = {name: archive.read(name) for name in archive.namelist() if name != "claims.six"}
        assert ours == {path.name: path.read_bytes() for path in folder.iterdir()}


@pytest.mark.parametrize(("button", "form"), [("Copy LaTeX", "latex"), ("Copy Typst", "typst")])
def test_what_is_copied_is_what_the_command_shows(page, programs, button, form):
    enter(page, DE_MORGAN, "Valid")
    for options in [["--compact"], []]:
        page.get_by_label("Compact").set_checked(bool(options))
        page.get_by_role("button", name=button).click()
        expect(page.locator("#exported")).to_have_text("Copied.")
        shown = programs.show(programs.prove(DE_MORGAN), "--format", form, *options)
        assert page.evaluate("navigator.clipboard.readText()") == shown


def test_without_a_clipboard_the_text_is_offered(page):
    page.evaluate("Object.defineProperty(navigator, 'clipboard', {value: undefined}) && 0")
    enter(page, DE_MORGAN, "Valid")
    page.get_by_role("button", name="Copy LaTeX").click()
    expect(page.get_by_label("Text to copy")).to_have_value(re.compile("DisplayProof"))


def test_a_long_paste_is_held_aside_and_listed_in_pages(page):
    lines = [f"p{number} & q => q" for number in range(20_000)] + ["last: p => q"]
    enter(page, "", "")
    page.evaluate(PASTE, "\n".join(lines))
    says(page, "20,001 claims: 20,000 as claimed, 1 not as claimed")
    expect(page.locator("#rows label")).to_have_count(100)
    page.get_by_role("button", name="Later").click()
    expect(page.locator("#rows label").first).to_contain_text("p100 ∧ q")
    page.get_by_label("Hide those").check()
    page.get_by_role("radio", name="last").check()
    expect(statement(page)).to_have_text("p ⇏ q")
    page.get_by_role("button", name="Remove it").click()
    expect(page.locator("#list")).to_be_hidden()


def test_a_deep_proof_is_certified_and_summarized(page):
    enter(page, "~~" * 20_000 + "p => p", "Valid")
    expect(page.locator("#evidence")).to_contain_text("too large to draw")
    expect(page.locator("#evidence")).not_to_contain_text("--")
    page.get_by_role("button", name="Copy LaTeX").click()
    expect(page.locator("#exported")).to_contain_text("only a summary was copied")


def test_the_keyboard_reaches_everything(page):
    keys = page.keyboard
    enter(page, "", "")
    keys.type("p => ")
    for key in ["Tab", "ArrowRight", "ArrowLeft", "Enter", "p"]:
        keys.press(key)
    expect(statement(page)).to_have_text("p ⇏ ¬p")
    reached = []
    for _ in range(40):
        keys.press("Tab")
        reached.append(page.evaluate("document.activeElement.id"))
    assert {"download", "copy-latex", "copy-typst", "copy-link"} <= set(reached)
    assert {"logic", "open-file", "examples"} <= set(reached)
    page.get_by_role("radio", name="Prove").focus()
    keys.press("ArrowRight")
    keys.press("Tab")
    expect(page.locator("#choose-files")).to_be_focused()


@pytest.mark.parametrize("width", [320, 1280])
def test_it_fits_the_screen_in_light_and_dark(page, width):
    page.set_viewport_size({"width": width, "height": 700})
    long = "long_" * 20
    for text in ["∇¬∇(p ∧ q) ⇒ ¬∇p ∨ ¬∇q", f"{long} ⇏ q", f"{long}: p ⇒ p\n{long} ⇒ {long}"]:
        page.goto(link(text))
        expect(statement(page)).to_contain_text(text.split("\n")[0].split(": ")[-1])
        assert page.evaluate("document.documentElement.scrollWidth") <= width
    colours = []
    for scheme in ["light", "dark"]:
        page.emulate_media(color_scheme=scheme)
        colour = page.evaluate("getComputedStyle(document.getElementById('claims')).color")
        colours.append(int(re.findall(r"\d+", colour)[0]))
    assert colours[0] < 100 < colours[1]


def test_tables_in_the_field_and_in_a_named_logic_get_their_own_values(page):
    enter(
        page,
        "values no, yes; designated yes\ntable -a\nno | yes\nyes | no\np => -p",
        "Invalid, not as claimed",
    )
    expect(page.locator("#evidence .model")).to_contain_text("pyes")
    choose(page, "mbc")
    enter(page, "∘p, p, ~p => q", "Valid")
    expect(statement(page)).to_have_text("∘p, p, ¬p ⇒ q")
