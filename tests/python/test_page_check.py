"""Checking on the page, opened from disk."""

import csv
import shutil
import subprocess
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from threading import Thread

import pytest
from conftest import PAGE, REPOSITORY, conformance_suite, pigeonhole
from page_actions import drop, let_go, report, says
from playwright.sync_api import expect

VERDICTS = ["Accepted", "Rejected", "No verdict"]


@pytest.fixture
def native(programs, tmp_path_factory):
    """What `gsix-check` makes of the same files: its verdict, and its lines."""

    def check(files, *options):
        folder = tmp_path_factory.mktemp("dropped")
        command = [programs.folder / "gsix-check", *options]
        for name, content in sorted(files.items()):
            (folder / name).write_bytes(content)
            command += ["--claims", name] if name.endswith(".six") else [name]
        done = subprocess.run(command, cwd=folder, capture_output=True, check=False)
        lines = (done.stderr + done.stdout).decode().removesuffix("\n")
        return VERDICTS[done.returncode], lines

    return check


def agrees(found, expected):
    (verdict, lines), (word, text) = found, expected
    assert verdict.startswith(word) and "\n".join(lines) == text
    return word


def test_a_dropped_certificate_is_accepted_and_an_altered_one_is_rejected(page, programs):
    data = programs.prove("p & q => p")
    verdict, [line] = drop(page, {"a.gsix": data})
    assert verdict.startswith("Accepted, but with no claims file")
    assert line.startswith("a.gsix: valid: p ∧ q ⇒ p")
    page.get_by_role("button", name="Show").click()
    expect(page.locator("#checked-evidence .tree")).to_contain_text("(∧⇒)")

    verdict, [line] = drop(page, {"a.gsix": data.replace(b"\x61q", b"\x61r", 1)})
    assert verdict.startswith("Rejected") and "digest" in line
    expect(page.locator("#checked-evidence")).to_be_empty()


def test_the_conformance_suite_gives_its_expected_results(page, native):
    suite = conformance_suite()
    assert len(suite) >= 120
    for path, row in suite:
        files = {path.name: path.read_bytes()}
        verdict, [line] = drop(page, files)
        word = agrees((verdict, [line]), native(files))
        assert word == VERDICTS[["accepted", "rejected", "unchecked"].index(path.parent.name)]
        if word != "Accepted":
            assert row["reason"] in line
            continue
        assert f": {row['verdict']}: " in line
        assert page.get_attribute("#report li", "title") == f"Claim id {row['claim_id']}"
        if row["verdict"] == "valid":
            cut = {"true": "cut-free", "false": "uses cut"}[row["cut_free"]]
            axioms = {"true": "uses the", "false": "no"}[row["constant_axioms"]]
            assert line.endswith(f"[steps: {row['steps']}, {cut}, {axioms} constant axioms]")


def test_the_suites_claims_files_give_their_expected_results(page, programs, native):
    folder = REPOSITORY / "certs/conformance/claims"
    with open(folder / "manifest.tsv", encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))
    unrelated = programs.prove("unrelated => unrelated")
    assert {"refused", "valid", "invalid"} == {row["verdict"] for row in rows}
    for name in dict.fromkeys(row["file"] for row in rows):
        own = [row for row in rows if row["file"] == name]
        files = {"a.gsix": unrelated, "claims.six": (folder / name).read_bytes()}
        verdict, lines = drop(page, files)
        word = agrees((verdict, lines), native(files))
        if own[0]["verdict"] == "refused":
            assert word == "No verdict" and own[0]["reason"] in lines[-1]
        else:
            ids = page.eval_on_selector_all("#report li.error", "all => all.map(li => li.title)")
            assert ids == [f"Claim id {row['claim_id']}" for row in own]


def test_a_claims_file_binds_certificates_that_come_one_by_one(page, programs, native):
    files = {"a.gsix": programs.prove("p => p"), "c.six": b"one: p => p\ntwo: p =/> q\n"}
    assert agrees(drop(page, files), native(files)) == "Rejected"
    files["b.gsix"] = programs.prove("p =/> q")
    more = {"name": "b.gsix", "mimeType": "application/octet-stream", "buffer": files["b.gsix"]}
    page.locator("#files").set_input_files(more)
    expect(page.locator("#check-status")).to_contain_text("every claim is established")
    assert agrees(report(page), native(files)) == "Accepted"


def drop_folder(page, folder):
    session = page.context.new_cdp_session(page)
    data = {"items": [], "files": [str(folder)], "dragOperationsMask": 1}
    for kind in ["dragEnter", "dragOver", "drop"]:
        session.send("Input.dispatchDragEvent", {"type": kind, "x": 300, "y": 400, "data": data})
    return report(page)


def test_from_disk_a_folder_gets_advice(page):
    assert drop_folder(page, REPOSITORY / "certs")[0].endswith("so drop the files in it")


def test_from_a_static_host_it_asks_for_nothing_more_and_takes_a_folder(browser, tmp_path):
    folder = shutil.copytree(REPOSITORY / "certs", tmp_path / "certs")
    for hidden in ["._section_6.gsix", "._paper.six"]:
        (folder / hidden).write_bytes(b"\0\5")
    asked = []

    class Handler(SimpleHTTPRequestHandler):
        def log_request(self, *_):
            asked.append(self.path)

    with ThreadingHTTPServer(("127.0.0.1", 0), partial(Handler, directory=PAGE.parent)) as server:
        Thread(target=server.serve_forever, daemon=True).start()
        page = browser.new_page()
        page.goto(f"http://127.0.0.1:{server.server_port}/gsix.html#claim=p=>p")
        says(page, "Valid")
        verdict, lines = drop_folder(page, folder)
        page.close()
        server.shutdown()
    assert verdict.startswith("Accepted: every")
    assert len(lines) == len(list(REPOSITORY.glob("certs/*.gsix")))
    assert asked == ["/gsix.html"]


def test_the_options_and_warnings_are_the_checkers(page, programs, native):
    files = {"cut.gsix": programs.prove(pigeonhole(7), "--engine=sat")}
    assert agrees(drop(page, files), native(files)) == "Accepted"
    page.get_by_label("Reject derivations with cut").check()
    assert agrees(report(page), native(files, "--cut-free")) == "Rejected"

    files = {"a.gsix": programs.prove("p =/> ~p"), "c.six": rb"p \nvdash~p"}
    verdict, lines = drop(page, files)
    assert verdict.endswith("but see the warning")
    assert agrees((verdict, lines), native(files)) == "Accepted"
    page.get_by_label("Refuse claims").check()
    assert agrees(report(page), native(files, "--strict")) == "No verdict"


def test_two_claims_files_get_no_verdict(page, programs):
    verdict, _ = drop(
        page, {"a.gsix": programs.prove("p => p"), "a.six": b"p => p", "b.six": b"p => q"}
    )
    assert verdict == "No verdict: give only one claims file, not 2"


def test_names_and_contents_stay_text(page, programs):
    markup = "<img src=x id=intruder>"
    _, lines = drop(page, {f"{markup}\n.gsix": programs.prove("p => p")})
    assert lines[0].startswith(f"{markup}\ufffd.gsix: valid")
    _, lines = drop(page, {"a.gsix": markup.encode(), f"{markup}.six": markup.encode()})
    assert lines[0].startswith(f"error: {markup}.six: line 1")
    assert page.locator("#intruder").count() == 0


def test_the_page_explains_claims_as_the_checker_does(page, programs):
    claims = b"values f, <b>; designated f\ntable L a\nf | f\n<b> | f\nL p, Lp => p\n"
    expected = programs.run("gsix-check", "--claims", "-", "--explain", stdin=claims).decode()
    page.get_by_label("Check a certificate").check()
    let_go(page, {"a.six": claims})
    expect(page.locator("#check-status")).to_have_text("Now give the certificates")
    page.get_by_label("Show how each claim is read").check()
    expect(page.locator("#explanations")).to_be_visible()
    assert page.text_content("#explanations") == expected.rstrip("\n")
    expect(page.locator("#check-status")).to_have_text("Now give the certificates")
    page.get_by_label("Refuse claims that may not read as they look").check()
    expect(page.locator("#report")).to_contain_text("`Lp` is read as one variable")
    expect(page.locator("#explanations")).to_be_hidden()
