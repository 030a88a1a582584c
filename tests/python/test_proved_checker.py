"""gsix-check-coq, the checker that is extracted from Coq, against gsix-check."""

import copy
import random
import re
import resource
import subprocess
from dataclasses import dataclass
from pathlib import Path

import cbor2
import pytest
import random_claims
import random_tables
from blake3 import blake3
from conftest import REPOSITORY, conformance_suite, pigeonhole
from formulas import is_word_character

FORMAL = REPOSITORY / "checker/formal"
CERTS = REPOSITORY / "certs"
OPPOSITE = str.maketrans("⇒⇔≈≤⇏⇎≉≰", "⇏⇎≉≰⇒⇔≈≤")
UNREAD = "not a line that this checker reads; `gsix fmt` writes the form that it needs"
K3 = "values f, u, t; designated t\ntable ¬a\nf | t\nu | u\nt | f\n"


@dataclass
class Run:
    exit: int
    output: str
    errors: str

    def lacking(self):
        found = re.findall(r":(\d+): no certificate establishes", self.output)
        return list(map(int, found))

    def results(self):
        return re.findall(r"\.gsix: (.*)", self.output)


@pytest.fixture
def check(model):
    def run(*arguments, **options):
        command = [model / "gsix-check-coq", *map(str, arguments)]
        done = subprocess.run(command, capture_output=True, text=True, check=False, **options)
        return Run(done.returncode, done.stdout, done.stderr)

    return run


@pytest.fixture
def certify(programs, tmp_path):
    """Saves the claims and their certificates, and gives the arguments that check them."""

    def run(text, *options):
        claims = tmp_path / f"{len(list(tmp_path.iterdir()))}.six"
        claims.write_bytes(text.encode())
        folder = claims.with_suffix("")
        programs.run("gsix", "prove", claims, "--out-dir", folder, *options, exits=(0, 1))
        return folder, "--claims", claims

    return run


def claim_lines(programs, folder, _, claims):
    """The lines of the claims that gsix-check reads, and of those that it finds lacking."""
    reports = programs.json("gsix-check", CERTS / "section_6.gsix", "--claims", claims, exits=(1,))
    every = {report["line"] for report in reports if "line" in report}
    reports = programs.json("gsix-check", folder, "--claims", claims, exits=(0, 1))
    return sorted(every), [report["line"] for report in reports if report["certificate"] is None]


def denied(text, places):
    lines = text.split("\n")
    for place in places:
        before, relation, after = re.match("(.*)([⇒⇔≈≤⇏⇎≉≰])(.*)", lines[place - 1]).groups()
        lines[place - 1] = before + relation.translate(OPPOSITE) + after
    return "\n".join(lines)


def assert_true_and_no_denial(programs, check, arguments):
    """Denies what the prover refutes. Then each claim must be established, and no denial."""
    folder, _, claims = arguments
    every, false = claim_lines(programs, *arguments)
    text = denied(claims.read_text(encoding="utf-8"), false)
    done = check(folder, "--claims", "-", input=text)
    assert (done.exit, done.errors) == (0, ""), text
    assert f"{len(every)} of {len(every)} claims established" in done.output
    done = check(folder, "--claims", "-", input=denied(text, every))
    assert (done.exit, done.lacking()) == (1, every)
    return len(every)


def formatted(programs, *arguments, **options):
    text = programs.run("gsix", "fmt", *arguments, **options).decode()
    return re.sub(" *#.*", "", text)


@pytest.mark.parametrize("claims", [CERTS / "paper.six", CERTS / "equations/equations.six"])
def test_the_stored_certificates_establish_their_claims(programs, check, claims):
    done = check(claims.parent, "--claims", claims)
    assert done.exit == 0
    assert "Digests are left to gsix-check" in done.output
    assert assert_true_and_no_denial(programs, check, (claims.parent, "--claims", claims)) > 5


def published(folder):
    """The arguments of `gsix fmt` for each claims file."""
    for path in sorted([*folder.rglob("*.six"), *folder.rglob("*.cnf")]):
        if "hard" in path.relative_to(folder).parts:
            continue
        if path.parent.name == "logics":
            yield "--logic", path.stem, path
        elif path.with_suffix(".toml").exists():
            yield "--logic", path.with_suffix(".toml"), path
        else:
            yield (path,)


def test_formatted_claims_are_established_and_no_denial_is(programs, check, certify, request):
    stored = [(path,) for path in sorted((CERTS / "conformance/claims/accepted").iterdir())]
    own = (REPOSITORY / "tests/e2e/prover/data/logics").iterdir()
    inputs = stored + [("--logic", path.stem, path) for path in sorted(own)]
    if folder := request.config.getoption("--cases"):
        inputs += published(folder)
    for arguments in inputs:
        # Some files of slips are there to be refused.
        may_be_refused = arguments[-1].parent.name == "slips"
        text = formatted(programs, *arguments, exits=(0, 2) if may_be_refused else (0,))
        if may_be_refused and not text:
            continue
        if arguments[-1].name == "tables_named_with_a_brace.six":
            # Meaning.v allows no `{` in the name of a table, as docs/coq.md says.
            assert UNREAD in check(CERTS, "--claims", "-", input=text).errors
            continue
        assert assert_true_and_no_denial(programs, check, certify(text)) > 0, arguments


def test_random_files_are_read_once_they_are_formatted(programs, check, certify):
    rng, count = random.Random(24), 0
    for _ in range(60):
        for data in (random_claims.random_file(rng, lines=30), random_tables.random_file(rng)):
            text = formatted(programs, "-", stdin=data)
            count += assert_true_and_no_denial(programs, check, certify(text))
    assert count > 1500


def test_a_text_that_both_checkers_read_means_the_same_to_both(programs, check, certify):
    rng, count = random.Random(25), 0
    for _ in range(100):
        data = rng.choice((random_claims.random_file(rng, 8), random_tables.random_file(rng)))
        folder, _, claims = certify(text := formatted(programs, "-", stdin=data))
        for _ in range(20):
            start = rng.randrange(len(text))
            extra = rng.choice(("", "", " ", "\n", "\r", "#", "(", "|", "-", rng.choice(text)))
            claims.write_bytes((text[:start] + extra + text[start + rng.randrange(2) :]).encode())
            if (done := check(folder, "--claims", claims)).exit == 2:
                continue
            theirs = programs.json("gsix-check", folder, "--claims", claims, exits=(0, 1, 2))
            if lines := [one for one in theirs if "line" in one]:
                assert done.lacking() == [one["line"] for one in lines if not one["certificate"]]
                count += 1
    assert count > 300


def exit_of(result):
    return {"verified": 0, "rejected": 1, "not checked": 2}[result.split(":")[0]]


def test_the_conformance_suite_gets_its_exit_codes(check):
    for path, row in conformance_suite():
        done = check(CERTS / "section_6.gsix", path, "--claims", "-", input="⇏\n")
        expected = 0 if path.stem == "wrong_digest" else int(row["exit"])
        assert exit_of(done.results()[1]) == expected, path
        done = check(CERTS, path, "--claims", CERTS / "paper.six")
        assert done.exit == expected, path


@pytest.mark.parametrize(
    ("name", "reason"),
    [
        ("rejected/over_long_integer", "not the CBOR of a certificate"),
        ("rejected/name_twice", "a name is repeated"),
        ("rejected/name_is_a_keyword", "is no variable"),
        ("rejected/node_twice", "its formulas or its evidence are not correct"),
        ("rejected/lemma_from_a_sibling_branch", "its formulas or its evidence are not correct"),
        ("unchecked/version_0", "another version of the format"),
    ],
)
def test_a_certificate_is_refused_with_its_reason(check, name, reason):
    done = check(CERTS / f"conformance/{name}.gsix", "--claims", CERTS / "paper.six")
    assert reason in done.results()[0]


def altered(certificate, rng):
    """Changes one or two things, and keeps the shape of every item."""
    certificate = copy.deepcopy(certificate)
    _, _, _, nodes, sides, (kind, body), _ = certificate
    for _ in range(rng.choice((1, 1, 2))):
        rows = [(row, 1) for row in nodes] + [(row, 0) for row in sides]
        rows += [(body, 0)] * 5 if kind else [(row, 1) for row in body] * 3
        row, first = rng.choice(rows)
        choice, place = rng.randrange(8), rng.randrange(len(body) + 1)
        if choice < 4 and len(row) > first:
            at = rng.randrange(first, len(row))
            row[at] = rng.choice((row[at] ^ 1, row[at] // 2, rng.randrange(32), 0, 2**64 - 1))
        elif choice == 4:
            del body[place : place + 1]
        elif choice == 5:
            body[place : place + 2] = body[place : place + 2][::-1]
        elif body and not kind:
            small = rng.randrange(3)
            extra = ([2], [2, rng.randrange(8)], [3, small], [4, small], list(rng.choice(body)))
            body.insert(place, rng.choice(extra))
    return cbor2.dumps(certificate)[:-32]


def with_another_byte(certificate, rng):
    content = bytearray(cbor2.dumps(certificate)[:-32])
    place = rng.randrange(len(content))
    new = rng.choice(([], [content[place] ^ 1 << rng.randrange(8)], [rng.randrange(256)]))
    content[place : place + rng.choice((0, 1, 1, 1))] = new
    return bytes(content)


def members(name):
    """The characters in the ranges that this definition of Meaning.v lists."""
    statement = (FORMAL / "Meaning.v").read_text(encoding="utf-8")
    ends = list(map(ord, re.search(f'Definition {name} .*in_ranges "(.*?)"', statement)[1]))
    assert ends == sorted(ends)
    return [chr(c) for first, last in zip(ends[::2], ends[1::2]) for c in range(first, last + 1)]


def test_ten_thousand_altered_certificates_get_the_same_answers(
    programs, check, papers_results, tmp_path
):
    with_cuts = [pigeonhole(2), "∘p, ∘q ⇒ ∘(p ∧ q)", "(p ∨ q) ∧ (r ∨ s) ⇒ (q ∨ p) ∧ (s ∨ r)"]
    seeds = [programs.prove(claim, "--engine", "sat") for claim in with_cuts] * 8 + papers_results
    seeds += [path.read_bytes() for path, row in conformance_suite() if row["exit"] == "0"]
    seeds = [cbor2.loads(one) for one in seeds if len(one) < 1000]
    rng = random.Random(6)
    for number in range(10_000):
        content = rng.choice((altered, altered, with_another_byte))(rng.choice(seeds), rng)
        (tmp_path / f"{number:05}.gsix").write_bytes(content + blake3(content).digest())
    theirs = programs.json("gsix-check", tmp_path, exits=(1, 2))
    ours = check(tmp_path, "--claims", "-", input="⇏\n").results()
    listed, accepted = {*members("is_letter"), *members("in_word")}, []
    for result, report in zip(ours, theirs, strict=True):
        if report["error"] is not None:
            assert result != "verified", report
            continue
        # An altered byte can make a letter that Meaning.v does not list, such as an Arabic one.
        names = cbor2.loads(Path(report["certificate"]).read_bytes())[2]
        if set("".join(names)) <= listed:
            assert result == "verified", report
            accepted.append(report)
        else:
            assert "has a letter that this checker does not know" in result, report
    assert 1000 < ours.count("verified") < 5000

    # What it accepts, it takes for the sequent that gsix-check prints.
    claims = "\n".join(report["claim"] for report in accepted if "…" not in report["claim"])
    assert check(*(one["certificate"] for one in accepted), "--claims", "-", input=claims).exit == 0


@pytest.mark.parametrize(
    ("text", "line", "reason"),
    [
        ("p ⇒ p\n\np => p\n", 3, UNREAD),
        ("# a note\r\n\r\np ⇒ p \\wedge p\r\n", 3, UNREAD),
        ("p ⇒ p # \u2028 and more\n", 2, UNREAD),
        ("p\u200b ⇒ p\n", 1, UNREAD),
        ("p → p ⇒ p\n", 1, UNREAD),
        ("p ⇏ p // p ⇒ p\n", 1, UNREAD),
        ("def ∇a := a\n", 1, UNREAD),
        ("values 0, 1/3\n", 1, UNREAD),
        (K3 + "p ≤ p\n", 6, UNREAD),
        (K3 + "∇p ⇒ p\n", 6, UNREAD),
        (K3 + "¬{t}: p ⇒ p\n", 6, UNREAD),
        (K3 + "{t}: p, {u, {t}: p ⇒ p\n", 6, UNREAD),
        (K3 + "p ⇒ {t}:\n", 6, UNREAD),
        (K3 + "{t,}: p ⇒ p\n", 6, UNREAD),
        (K3.replace("u | u", "f | u"), 4, UNREAD),
        (K3.replace("u | u", "u | {}"), 4, UNREAD),
        (K3.replace("t | f\n", "p ⇒ p\n"), 5, UNREAD),
        (K3.replace("\nt | f\n", ""), 4, "the last table lacks a row"),
        ("⇒ p // ⊤ ≤ p\n", 1, "with six values, an equation can have no sequent as a premise"),
    ],
)
def test_another_text_is_refused_with_its_line(check, text, line, reason):
    done = check(CERTS, "--claims", "-", input=text)
    assert (done.exit, done.errors) == (2, f"-:{line}: {reason}\n")


def test_a_changed_cell_definition_or_range_voids_a_certificate(check, certify):
    for text, old, new in [
        (K3 + "p, ¬p ⇒ q\n", "t | f", "t | t"),
        (K3 + "p, ¬p ⇒ q\n", "designated t", "designated u, t"),
        (K3 + "{t}: p, ¬p ⇒ q\n", "{t}", "{u, t}"),
        (K3.replace("ed t", "ed {t}, {u, t}") + "p ⇒ p\n", "{t}, {u, t}", "{u, t}, {t}"),
        ("def a → b := ¬∇a ∨ b\np, p → q ⇒ q\n", "∇", ""),
        ("values 0, 1\n⇒ p ∨ ¬p\n", "0, 1", "0, n, 1"),
    ]:
        folder, *_ = certify(text)
        assert check(folder, "--claims", "-", input=text).exit == 0
        done = check(folder, "--claims", "-", input=text.replace(old, new))
        assert (done.exit, done.lacking()) == (1, [text.count("\n")])


def test_nothing_to_check_gives_no_verdict(check, tmp_path):
    paper = CERTS / "paper.six"
    for arguments, message in [
        ((CERTS,), "usage"),
        (("--claims", paper), "usage"),
        ((CERTS, "--claims", paper, "--claims", paper), "usage"),
        ((CERTS, "--claims", paper, "--strict"), "usage"),
        ((tmp_path, "--claims", paper), "no .gsix file"),
        ((CERTS, "--claims", tmp_path / "absent.six"), "absent.six"),
        ((CERTS, "--claims", "-"), "no claim"),
        ((CERTS, "--claims", "/dev/zero"), "more than 32 MiB"),
        ((CERTS, tmp_path / "absent.gsix", "--claims", paper), "cannot be read"),
    ]:
        done = check(*arguments, input="# nothing\n")
        assert done.exit == 2
        assert message in done.errors + done.output


def test_a_hidden_file_is_checked_only_if_it_is_named(check, certify, tmp_path):
    folder, *claims = certify("kept: p ⇒ p ∨ q\n")
    hidden = [folder / "._kept.gsix", folder / ".draft.gsix"]
    for path in hidden:
        path.write_bytes(b"\0\5\26\7 not a certificate")
    done = check(folder, *claims)
    assert (done.exit, done.results()) == (0, ["verified"])
    for path in hidden:
        done = check(folder, path, *claims)
        assert done.exit == 1
        assert done.results() == ["verified", "rejected: not the CBOR of a certificate"]

    # Only the names inside a folder count, so the folder itself may be hidden.
    folder = folder.rename(tmp_path / ".certificates")
    assert check(folder, *claims).exit == 0

    certificate = (folder / "kept.gsix").rename(folder / ".kept.gsix")
    done = check(folder, *claims)
    assert (done.exit, done.errors) == (
        2,
        f"gsix-check-coq: {folder}: no .gsix file in this folder\n",
    )
    assert check(certificate, *claims).exit == 0


def test_shared_definitions_stay_shared(check, certify):
    chain = "".join(f"def f{n + 1}(a) := f{n}(a) ∧ f{n}(a)\n" for n in range(200))
    assert check(*certify(f"def f0(a) := ∘a\n{chain}f200(p) ⇒ ∘p\n")).exit == 0


@pytest.mark.parametrize(
    "claim",
    ["¬¬" * 100_000 + "p ⇒ p", "(" * 100_000 + "p" + " ∧ q)" * 100_000 + " ⇒ p"],
    ids=["prefixes", "brackets"],
)
def test_a_proof_100_000_deep_needs_no_stack(programs, check, certify, claim):
    arguments = certify(claim, "--engine", "cut-free")
    assert programs.json("gsix-check", *arguments)[0]["steps"] >= 100_000
    small = (256 * 1024, 256 * 1024)
    done = check(*arguments, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_STACK, small))
    assert done.exit == 0


@pytest.mark.parametrize(
    ("lines", "exit_code"),
    [
        (K3 + "{" + "t, " * 100_000 + "u}" + " " * 100_000 + ": p ⇒ p", 1),
        (K3 + "{t}: p, " * 100_000 + "p ⇒ p", 1),
        (K3 + "{" * 100_000 + "t}: p ⇒ p", 2),
        ("values f, t; designated {t}, {" + "t, " * 100_000 + "f}\np ⇒ p", 1),
        ("values f, t; designated " + "{t}, " * 100_000 + "{f}\np ⇒ p", 2),
    ],
    ids=["a long set", "many sets", "many braces", "a long designated set", "many designated sets"],
)
def test_a_long_line_of_sets_needs_no_stack(check, lines, exit_code):
    small = (256 * 1024, 256 * 1024)
    done = check(
        *(CERTS / "section_6.gsix", "--claims", "-"),
        input=lines,
        timeout=60,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_STACK, small),
    )
    assert done.exit == exit_code
    assert exit_code == 1 or UNREAD in done.errors


def test_too_many_demands_give_no_verdict(check):
    values = [f"v{number}" for number in range(64)]
    sets = ", ".join(f"{{{value}}}" for value in values)
    text = f"values {', '.join(values)}; designated {sets}\n" + "p, " * 8191 + "p ⇒ p\n"
    done = check(CERTS, "--claims", "-", input=text)
    assert done.exit == 2
    assert done.errors == "-:2: the claim is too large once it is unfolded (a limit)\n"


def test_the_statement_imports_only_the_library_of_coq():
    statement = (FORMAL / "Meaning.v").read_text(encoding="utf-8")
    assert set(re.findall(r"From (\w+) Require", statement)) == {"Coq"}


def test_the_statements_letters_are_those_of_the_specification():
    assert all(c.isalpha() or c == "_" for c in members("is_letter"))
    assert all(map(is_word_character, members("is_letter") + members("in_word")))
    assert not any(map(is_word_character, members("in_name")))


def test_the_manual_quotes_the_statement_as_it_is():
    statement = (FORMAL / "Meaning.v").read_text(encoding="utf-8")
    manual = (REPOSITORY / "docs/coq.md").read_text(encoding="utf-8")
    quoted = re.findall(r"```coq\n(Definition .*?)\n\nTheorem", manual, re.DOTALL)
    assert [text in statement for text in quoted] == [True, True]


def test_the_manual_names_each_extraction_directive():
    directives = (FORMAL / "program/Extraction.v").read_text(encoding="utf-8")
    manual = (REPOSITORY / "docs/coq.md").read_text(encoding="utf-8")
    names = re.findall(r"Extract (?:Inductive|(?:Inlined )?Constant) (\S+)", directives)
    names += re.findall(r"ExtrOcaml\w+", directives)
    assert [name for name in names if f"`{name}`" not in manual] == []
    assert len(names) > 10
