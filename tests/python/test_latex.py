"""The LaTeX, Typst and DOT views, put to pdflatex, Typst and Graphviz."""

import json
import re
import subprocess
import unicodedata

import pytest
import typst
from conftest import pigeonhole

# In PDF points: the text block of the article class on letter paper, and its page number.
LATEX_MARGINS = 133, 479, 120, 708
# The same for Typst on A4.
TYPST_MARGINS = 70, 525.5, 64, 812
FORMATS = ["latex", "ebproof", "typst"]
ODD_NAMES = "a_b_c, x', _, ñandú, α_1, дождь, 雨, p₁, input, " + "W" * 200
AWKWARD = [
    f"{ODD_NAMES} ⇒ {' ∧ '.join(ODD_NAMES.split(', ')[:9])}",
    f"{ODD_NAMES} ⇏ q",
    "⇒ " + "∘" * 200 + "p",
    "¬¬" * 80 + "p ⇒ p",
    f"¬({' ∧ '.join(f'p{i}' for i in range(25))}) ⇒ {' ∨ '.join(f'¬p{i}' for i in range(25))}",
    "⇏",
]
ODD_MATRIX = r"""
values = ['#x"$', '\input', '}%_']
designated = ['}%_']
[connectives]
'{$' = ['}%_', '\input', '#x"$']
'\end%' = [['}%_', '}%_', '}%_'], ['\input', '}%_', '}%_'], ['#x"$', '\input', '}%_']]
"""
TABLES = ["p ∧ q", "a_b_c, ¬a_b_c ⇒ ⊥"]
USERS_SYMBOLS = """
def a * b := a & ~b
def a ^ b := a | b
def □a := ~<>~a
def import(a, b) := □a * b
def a let b := a ^ b
a_b.c-d: import(input, end) => □(input let end) & ~end
x: p * q = q * p // p != q let q
values 0, n, 1
def ~a := ~<>a
y: p => ~~p
"""


def compiled(source, folder, kind="latex"):
    """Returns the text of the PDF, having checked that nothing passes the margin."""
    if kind == "typst":
        (folder / "a.typ").write_text(source, encoding="utf-8")
        typst.compile(folder / "a.typ", output=folder / "a.pdf", ignore_system_fonts=True)
        return text_within(TYPST_MARGINS, folder)
    (folder / "a.tex").write_text(source, encoding="utf-8")
    command = ["pdflatex", "-interaction=nonstopmode", "-no-shell-escape", "a.tex"]
    done = subprocess.run(command, cwd=folder, capture_output=True, check=False)
    log = done.stdout.decode(errors="replace")
    assert done.returncode == 0, log[-3000:]
    assert "Overfull" not in log, log[log.index("Overfull") :][:500]
    return text_within(LATEX_MARGINS, folder)


def text_within(margins, folder):
    boxes = subprocess.check_output(["pdftotext", "-bbox", "a.pdf", "-"], cwd=folder).decode()
    words = re.findall(r'<word xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)"', boxes)
    assert words
    for left, top, right, bottom in (map(float, word) for word in words):
        assert margins[0] <= left and right <= margins[1]
        assert margins[2] <= top and bottom <= margins[3]
    return subprocess.check_output(["pdftotext", "a.pdf", "-"], cwd=folder).decode()


def test_the_papers_results_compile_alone_within_the_margins(programs, papers_results, tmp_path):
    for data in papers_results:
        assert compiled(programs.show(data, "--format", "latex", "--standalone"), tmp_path).strip()


@pytest.mark.parametrize("kind", FORMATS)
@pytest.mark.parametrize("options", [(), ("--compact",)])
def test_a_claims_file_compiles_as_one_document(programs, claims_files, tmp_path, kind, options):
    for claims in (path for path in claims_files if path.name == "paper.six"):
        source = programs.run("gsix", "show", claims, "--format", kind, "--standalone", *options)
        text = compiled(source.decode(), tmp_path, kind)
        for verdict in programs.json("gsix", "prove", claims):
            assert verdict["digest"] in text


@pytest.mark.parametrize("kind", FORMATS)
def test_a_users_symbols_and_prefix_stay_text(programs, tmp_path, kind):
    claims = tmp_path / "a.six"
    claims.write_text(USERS_SYMBOLS, encoding="utf-8")
    prefix = '\\input{x}$%#panic("'
    options = ("--format", kind, "--standalone", "--width", "4cm", "--label-prefix", prefix)
    text = compiled(programs.run("gsix", "show", claims, *options).decode(), tmp_path, kind)
    text = unicodedata.normalize("NFKC", text)
    assert "import" in text and "since under" in text
    data = programs.prove("p ∧ (q ∨ r) ⇒ (p ∧ q) ∨ (p ∧ r)")
    text = compiled(programs.show(data, *options), tmp_path, kind)
    assert "panic" in unicodedata.normalize("NFKC", text)


def test_truth_tables_compile(programs, tmp_path):
    tables = [programs.run("gsix", "table", one, "--format", "latex") for one in TABLES]
    preamble = r"\documentclass{article}\usepackage{amssymb}\begin{document}"
    source = "\n\n".join([preamble, *map(bytes.decode, tables), r"\end{document}"])
    assert "fails" in compiled(source, tmp_path)


def test_fragments_compile_together(programs, proved, tmp_path):
    fragments = [
        programs.show(one, "--format", "latex") for some in proved.values() for one in some
    ]
    preamble = r"\documentclass{article}\usepackage{amssymb,bussproofs,graphicx}\begin{document}"
    assert "since under" in compiled("\n".join([preamble, *fragments, r"\end{document}"]), tmp_path)


@pytest.mark.parametrize("kind", ["latex", "ebproof"])
def test_a_fragment_compiles_in_a_frame_of_beamer(programs, tmp_path, kind):
    data, package = programs.prove("p ∧ q ⇒ q ∧ p"), kind.replace("latex", "bussproofs")
    frames = [
        rf"\begin{{frame}}{programs.show(data, '--format', kind, *options)}\end{{frame}}"
        for options in [(), ("--width", "2cm", "--one-tree")]
    ]
    preamble = rf"\documentclass{{beamer}}\usepackage{{{package}}}\begin{{document}}"
    (tmp_path / "a.tex").write_text("\n".join([preamble, *frames, r"\end{document}"]))
    command = ["pdflatex", "-interaction=nonstopmode", "-no-shell-escape", "a.tex"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, check=False)
    assert done.returncode == 0, done.stdout.decode(errors="replace")[-3000:]
    pages = subprocess.check_output(["pdftotext", "a.pdf", "-"], cwd=tmp_path).decode().split("\f")
    assert [page.count("⇒") >= 5 for page in pages[:2]] == [True, True]


@pytest.mark.parametrize("size", ["width: auto", "width: auto, height: auto"])
def test_a_typst_page_that_fits_its_content_has_room_for_the_tree(programs, tmp_path, size):
    fragment = programs.show(programs.prove("p ∧ q ⇒ q ∧ p"), "--format", "typst")
    (tmp_path / "a.typ").write_text(f"#set page({size}, margin: 0pt)\n{fragment}", encoding="utf-8")
    typst.compile(tmp_path / "a.typ", output=tmp_path / "a.pdf", ignore_system_fonts=True)
    facts = subprocess.check_output(["pdfinfo", "a.pdf"], cwd=tmp_path).decode()
    width, height = map(float, re.search(r"Page size: *(\S+) x (\S+)", facts).groups())
    assert width > 100
    assert text_within((0, width, -10, height + 10), tmp_path).count("⇒") >= 5


@pytest.mark.parametrize("kind", FORMATS)
@pytest.mark.parametrize("claim", AWKWARD, ids=range(len(AWKWARD)))
def test_odd_names_and_wide_or_deep_proofs_fit(programs, tmp_path, claim, kind):
    source = programs.show(programs.prove(claim), "--format", kind, "--standalone")
    assert "To see one" not in compiled(source, tmp_path, kind)


def test_a_proof_with_cuts_is_split_and_a_huge_one_summarized(programs, tmp_path):
    def pages(holes, *options):
        data = programs.prove(pigeonhole(holes), "--engine", "sat")
        return compiled(
            programs.show(data, "--format", "latex", "--standalone", *options), tmp_path
        )

    assert "D12" in pages(3).replace(" ", "")
    assert "To see one lemma" in pages(7)
    assert "(lemma" in pages(7, "--lemma", "500")


def test_generated_calculi_and_their_derivations_compile(programs, tmp_path):
    for name in ("gsix", "sf-six", "ts-six", "streamlined", "s"):
        source = programs.run("gsix", "calculus", name, "--format", "latex", "--standalone")
        assert "sound" in compiled(source.decode(), tmp_path)
    for name in ("sf-six", "ts-six", "s"):
        options = ("--calculus", name, "--format", "latex", "--standalone")
        source = programs.run("gsix", "derive", "p ∨ q ⇒ ¬(¬p ∧ ¬q)", *options)
        assert "¬" in compiled(source.decode(), tmp_path)


@pytest.mark.parametrize("kind", FORMATS)
def test_a_matrixs_own_names_stay_text(programs, tmp_path, kind):
    matrix = tmp_path / "m.toml"
    matrix.write_text(ODD_MATRIX, encoding="utf-8")
    options = ("--logic", matrix, "--format", kind, "--standalone")
    claims = ("{$ {$ p ⇒ p", "p \\end% q ⇏ {$ p", "p \\end% p ⇒ p \\end% p")
    for calculus in ("streamlined", "sf"):
        source = programs.run("gsix", "derive", *claims, "--calculus", calculus, *options)
        assert "Nothing here has a certificate" in compiled(source.decode(), tmp_path, kind)
    if kind == "latex":
        assert "sound" in compiled(programs.run("gsix", "calculus", *options).decode(), tmp_path)


def test_no_rule_is_shrunk_until_it_cannot_be_read(programs, tmp_path):
    for name in ("ts-six", "streamlined"):
        source = programs.run("gsix", "calculus", name, "--format", "latex", "--standalone")
        compiled(source.decode(), tmp_path)
        boxes = subprocess.check_output(["pdftotext", "-bbox", "a.pdf", "-"], cwd=tmp_path).decode()
        heights = re.findall(r'yMin="(.*?)" xMax=".*?" yMax="(.*?)">[^<]*α', boxes)
        assert min(float(bottom) - float(top) for top, bottom in heights) > 7


def test_graphviz_reads_each_line_as_a_node(programs):
    for claim in ["p ∨ q' ⇒ ¬(¬p ∧ ¬q')", AWKWARD[0]]:
        data = programs.prove(claim)
        source = programs.show(data, "--format", "dot").encode()
        graph = json.loads(subprocess.check_output(["dot", "-Tjson"], input=source))
        assert len(graph["objects"]) == len(programs.show(data).splitlines()) - 2
        assert len(graph["edges"]) == len(graph["objects"]) - 1
    source = programs.show(programs.prove(AWKWARD[1]), "--format", "dot").encode()
    assert "countermodel" in subprocess.check_output(["dot", "-Tsvg"], input=source).decode()
