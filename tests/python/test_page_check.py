"""Checking on the page, opened from disk."""

import csv
import shutil
import subprocess
import zipfile
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from io import BytesIO
from threading import Thread

import pytest
from conftest import PAGE, REPOSITORY, conformance_suite, pigeonhole
from page_actions import download, drop, enter, go_to, let_go, press, report, says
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
    # The page puts the failures first.
    assert verdict.startswith(word)
    assert sorted("\n".join(lines).split("\n")) == sorted(text.split("\n"))
    return word


def test_a_dropped_certificate_is_accepted_and_an_altered_one_is_rejected(page, programs):
    data = programs.prove("p & q => p")
    verdict, [line] = drop(page, {"a.gsix": data})
    assert verdict.startswith("Accepted, but with no claims file")
    assert line.startswith("a.gsix: valid: p ∧ q ⇒ p")
    page.get_by_role("button", name="Show", exact=True).click()
    expect(page.locator("#checked-evidence .tree")).to_contain_text("(∧⇒)")

    verdict, [line] = drop(page, {"a.gsix": data.replace(b"\x61q", b"\x61r", 1)})
    assert verdict.startswith("Rejected") and "digest" in line
    expect(page.locator(".tree:visible")).to_have_count(0)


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
    folder = tmp_path / "certs"
    folder.mkdir()
    for path in [REPOSITORY / "certs/paper.six", *REPOSITORY.glob("certs/*.gsix")]:
        shutil.copy(path, folder)
    (folder / "README.md").write_text("The results of the paper.", encoding="utf-8")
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
    assert len(lines) == len(list(REPOSITORY.glob("certs/*.gsix"))) + 1
    assert lines[-1].startswith("certs/README.md: passed over")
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


def test_a_rejection_stands_until_its_file_is_removed(page, programs):
    verdict, _ = drop(page, {"a.gsix": programs.prove("p => p"), "a.six": b"p => q"})
    assert verdict == "Rejected: the claim in a.six, line 1 is not established"
    for name in ["b.six", "a.six"]:
        let_go(page, {name: b"p => p"})
        assert report(page)[0] == verdict
    page.get_by_text("3 claims files, 1 certificate").click()
    expect(page.locator("#given-files span")).to_have_text(
        ["a.six", "b.six", "a (2).six", "a.gsix"]
    )
    press(page, "Remove a.six")
    assert report(page)[0].startswith("Accepted: every")


def test_a_certificate_does_not_replace_another_of_its_name(page, programs):
    drop(page, {"a.gsix": b"wrong"})
    for _ in range(2):
        let_go(page, {"a.gsix": programs.prove("p => p")})
        verdict, lines = report(page)
        assert verdict == "Rejected: a.gsix is not accepted"
        assert [line.split(":")[0] for line in lines] == ["a.gsix", "a (2).gsix"]
    press(page, "Remove a.gsix")
    assert report(page)[0].startswith("Accepted")


def test_the_verdict_names_the_one_claim_that_is_missing(page, programs):
    claims = [f"law{number}: p{number} => p{number}" for number in range(29)]
    files = {f"{number}.gsix": programs.prove(claim) for number, claim in enumerate(claims)}
    del files["27.gsix"]
    verdict, lines = drop(page, {**files, "all.six": "\n".join(claims).encode()})
    assert verdict == "Rejected: the claim law27 (all.six, line 28) is not established"
    assert lines[0].startswith("all.six:28: law27: not established")
    expect(page.locator("#check-status")).to_be_in_viewport(ratio=1)

    page.get_by_role("button", name="How it was read").first.click()
    expect(page.locator("#report pre")).to_contain_text("line 28: law27: p27 ⇒ p27")
    page.get_by_role("button", name="Show", exact=True).last.click()
    expect(page.locator("#checked-evidence .statement")).to_be_in_viewport(ratio=1)


def test_the_pages_own_zip_is_accepted_and_shown_in_its_claims_words(page):
    page.locator("#logic").select_option("fde")
    enter(page, "explosion: p, ~p => q\np & q => p", "2 claims: 1 as claimed, 1 not as claimed")
    let_go(page, {"mine.zip": download(page, "Download all").path().read_bytes()})
    verdict, lines = report(page)
    assert verdict == "Accepted: every certificate is correct, and every claim is established"
    assert len(lines) == 2 and "x0_0" not in str(lines)
    page.locator("#report > li", has_text="explosion").get_by_text("Show").click()
    expect(page.locator("#checked-evidence .statement")).to_have_text("p, ¬p ⇏ q")


def zipped(files):
    content = BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, data in files.items():
            archive.writestr(name, data)
    return content.getvalue()


def test_a_compressed_zip_is_opened_and_its_other_files_are_passed_over(page, programs):
    files = {"x/a.gsix": programs.prove("p => p"), "x/a.six": "p => p", "README.txt": "Hello."}
    verdict, lines = drop(page, {"a.zip": zipped({**files, "__MACOSX/._a.gsix": "\0"})})
    assert verdict.startswith("Accepted: every") and verdict.endswith("(1 other file passed over)")
    assert lines[1].startswith("a.zip/README.txt: passed over")


def test_a_zip_that_cannot_be_opened_takes_the_verdict_away(page, programs):
    good = {"a.gsix": programs.prove("p => p")}
    for content, reason in [
        (zipped(good)[:-30], "invalid Zip archive"),
        (zipped({"a.six": bytes(2**28 + 1)}), "the page unpacks at most 268435456 bytes"),
    ]:
        assert drop(page, good)[0].startswith("Accepted")
        let_go(page, {"b.zip": content})
        assert report(page)[0].startswith(f"No verdict: b.zip: {reason}")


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
    go_to(page, "Check")
    let_go(page, {"a.six": claims})
    expect(page.locator("#check-status")).to_have_text("Now give the certificates")
    page.get_by_label("Show how each claim is read").check()
    expect(page.locator("#explanations")).to_be_visible()
    assert page.text_content("#explanations") == expected.rstrip("\n")
    expect(page.locator("#check-status")).to_have_text("Now give the certificates")
    page.get_by_label("Refuse claims that may not read as they look").check()
    expect(page.locator("#report")).to_contain_text("`Lp` is read as one variable")
    expect(page.locator("#explanations")).to_be_hidden()
