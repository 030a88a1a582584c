"""Tests of checker.py and producer.py against each other, a truth table and SPEC.md."""

import itertools
import json
import random
import re
import subprocess
import sys
from pathlib import Path

import cbor2
import checker
import pytest
from blake3 import blake3
from checker import NoVerdict, Rejected, check
from producer import certify, show

SPEC = (Path(__file__).parents[2] / "SPEC.md").read_text(encoding="utf-8")
SECTION_12 = SPEC[SPEC.index("## 12.") :]
EXAMPLE = bytes.fromhex(re.sub("#.*", "", re.search("```hex(.*?)```", SECTION_12, re.DOTALL)[1]))
P, Q = ("var", "p"), ("var", "q")

# A third encoding of the matrix, as points of the plane under the product order.
POINTS = {"0": (0, 0), "1/3": (1, 1), "n": (2, 1), "b": (1, 2), "2/3": (2, 2), "1": (3, 3)}


def value(formula, valuation):
    match formula:
        case ("var", name):
            return POINTS[valuation[name]]
        case ("not", a):
            x, y = value(a, valuation)
            return 3 - y, 3 - x
        case ("nabla", a):
            return (0, 0) if value(a, valuation) == (0, 0) else (3, 3)
        case (kind, a, b):
            bound = min if kind == "and" else max
            return tuple(map(bound, value(a, valuation), value(b, valuation)))
    return (3, 3) if formula == ("top",) else (0, 0)


def refutes(valuation, left, right):
    designated = [value(formula, valuation)[1] >= 2 for formula in left + right]
    return designated == [True] * len(left) + [False] * len(right)


def random_formula(rng, depth):
    if depth == 0 or rng.random() < 0.15:
        return rng.choice([P, P, P, Q, Q, Q, ("bot",), ("top",)])
    kind, arity = rng.choice([("not", 1), ("not", 1), ("nabla", 1), ("and", 2), ("or", 2)])
    return (kind, *(random_formula(rng, depth - 1) for _ in range(arity)))


def random_sequents(count):
    rng = random.Random(6)
    for _ in range(count):
        yield [[random_formula(rng, 4) for _ in range(rng.randrange(4))] for _ in range(2)]


def seal(covered):
    return covered + blake3(covered).digest()


def build(names=("p", "q"), nodes=([4, 0, 1],), sequent=([2], [0]), steps=(), model=None):
    """By default, the table and the sequent of the example: p ∧ q ⇒ p."""
    evidence = [0, steps] if model is None else [1, model]
    return seal(cbor2.dumps(["gsix", 1, names, nodes, sequent, evidence, bytes(32)])[:-32])


def edit(old, new):
    assert EXAMPLE[:-32].count(bytes.fromhex(old)) == 1
    return seal(EXAMPLE[:-32].replace(bytes.fromhex(old), bytes.fromhex(new)))


def named(name):
    return build(names=[name], nodes=[], sequent=[[], []], model=[0])


def test_the_example_is_accepted_with_the_stated_claim_id():
    claim_id = re.search("`([0-9a-f]{64})`", SECTION_12)[1]
    assert check(EXAMPLE) == checker.Result(
        True, claim_id, 2, True, False, EXAMPLE[-32:].hex(), None
    )


def test_the_producer_writes_the_example():
    assert certify([("and", P, Q)], [P]) == EXAMPLE


def test_random_sequents_agree_with_the_truth_table_and_use_every_rule():
    valuations = [{"p": p, "q": q} for p, q in itertools.product(POINTS, repeat=2)]
    rules_used = set()
    for left, right in random_sequents(800):
        certificate = certify(left, right)
        result = check(certificate)
        assert result.valid != any(refutes(valuation, left, right) for valuation in valuations)
        assert result.cut_free
        if result.valid:
            steps = cbor2.loads(certificate)[5][1]
            codes = {step[1] for step in steps if step[0] == 1}
            assert result.steps == len(steps)
            assert result.constant_axioms == any(code >= 25 for code in codes)
            rules_used |= codes
        else:
            assert refutes(result.countermodel, left, right)
    assert rules_used == set(range(31))


def test_cut_and_order_change_neither_verdict_nor_claim_id():
    for left, right in random_sequents(200):
        certificate = certify(left[::-1], right[::-1], with_cut=True)
        result, plain = check(certificate), check(certify(left, right))
        assert (result.valid, result.claim_id) == (plain.valid, plain.claim_id)
        assert result.cut_free != result.valid
        if result.valid:
            assert {step[0] for step in cbor2.loads(certificate)[5][1]} >= {2, 3, 4}


def test_show():
    left = [("not", ("and", P, ("nabla", Q))), ("top",)]
    assert show(left, [("or", P, ("bot",))], True) == "¬(p ∧ ∇q), ⊤ ⇒ (p ∨ ⊥)"
    assert show([], [], False) == "⇏"


SPLIT, CLOSE = [1, 8, 2], [0, 0]
FAULTS = [
    ("the file ends early", b""),
    ("the file ends early", EXAMPLE[:-1]),
    ("the file ends early", edit("826170", "9b10000000000000006170")),
    ("the file ends early", edit("6170", "7b100000000000000070")),
    ("bytes follow", EXAMPLE + b"\0"),
    ("digest does not match", EXAMPLE[:-32] + bytes(32)),
    ("digest must have 32 bytes", edit("5820", "581f")),
    ("not a gsix certificate", b"\x81" * 100_000 + b"\0"),
    ("not a gsix certificate", edit("67736978", "47534958")),
    ("seven items", edit("8764", "8864")),
    ("wrong CBOR type", EXAMPLE[:7] + b"\x81" * 100_000 + b"\0"),
    ("wrong CBOR type", edit("7801", "78f5")),
    ("wrong CBOR type", edit("7801", "78c24101")),
    ("longer than it need be", edit("7801", "781801")),
    ("longer than it need be", edit("5820", "590020")),
    ("indefinite", edit("8261706171", "9f61706171ff")),
    ("not UTF-8", edit("6170", "61ff")),
    *(("not a variable name", named(n)) for n in ["", "or", "1p", "'", "p q", "Δ", "e\u0301"]),
    ("name appears twice", build(names=["p", "p"])),
    ("node appears twice", build(nodes=[[0], [0]])),
    ("operand is out of range", build(nodes=[[2, 2]])),
    ("wrong number of operands", build(nodes=[[4, 0]])),
    ("twice on one side", build(sequent=[[2, 2], [0]])),
    ("a formula is out of range", build(sequent=[[3], [0]])),
    ("left open", build(steps=[SPLIT])),
    ("follows the end", build(steps=[SPLIT, CLOSE, CLOSE])),
    ("not on both sides", build(steps=[CLOSE])),
    ("rule is out of range", build(steps=[[1, 31, 2]])),
    ("not in the goal", build(steps=[[1, 9, 2]])),
    ("does not match the rule", build(steps=[[1, 0, 2]])),
    ("table lacks", build(nodes=[[3, 0]], sequent=[[0], [2]], steps=[[1, 20, 2], CLOSE])),
    ("lemma must increase", build(steps=[[2, 1, 1]])),
    ("items in a step", build(steps=[[4]])),
    ("not part of the goal", build(steps=[[2, 0], CLOSE, [3, 0]])),
    ("exactly one", build(steps=[[2, 0, 2], CLOSE, [4, 0]])),
    ("exactly one", build(steps=[[2], SPLIT, CLOSE, [4, 0]])),
    # A lemma is out of scope in its own proof, and after the proof that encloses it.
    ("no lemma at that distance", build(steps=[[2], [3, 0], [3, 0]])),
    ("no lemma at that distance", build(steps=[[2, 0], [2], CLOSE, [3, 0], [3, 1]])),
    # The second branch of p ∨ q ⇒ p inherits neither a formula nor a lemma from the first.
    ("not on both sides", build(nodes=[[5, 0, 1]], steps=[[1, 0, 2], CLOSE, CLOSE])),
    ("no lemma", build(nodes=[[5, 0, 1]], steps=[[1, 0, 2], [2], CLOSE, [3, 0], [3, 0]])),
    ("holds under the countermodel", build(model=[5, 5])),
    ("one value for each", build(model=[5])),
    ("value is out of range", build(model=[6, 0])),
]


@pytest.mark.parametrize(("reason", "data"), FAULTS, ids=[reason for reason, _ in FAULTS])
def test_a_fault_is_rejected(reason, data):
    with pytest.raises(Rejected, match=reason):
        check(data)


@pytest.mark.parametrize(
    ("reason", "data"),
    [
        ("unknown format version 2", b"\x82\x64gsix\x02\xff"),
        ("more than 200 bytes", named("é" * 101)),
        ("whether U.093E is Alphabetic", named("क\u093e")),
    ],
    ids=["version", "long name", "mark"],
)
def test_no_verdict(reason, data):
    with pytest.raises(NoVerdict, match=reason):
        check(data)


def test_the_table_limit_counts_variables_and_nodes(monkeypatch):
    monkeypatch.setattr(checker, "MAX_FORMULAS", 2)
    with pytest.raises(NoVerdict, match="more than 2 formulas"):
        check(EXAMPLE)


@pytest.mark.parametrize("name", ["_", "p_1'", "α₂", "Ⅷ", "Ⓐ", "Not", "é" * 100])
def test_a_variable_name_is_accepted(name):
    assert check(named(name)).countermodel == {name: "0"}


def test_an_unsound_rule_is_refused():
    with pytest.raises(NoVerdict, match="unsound rule"):
        checker.sound_rule("∇α ⇒ : α ⇒")


def test_each_cut_of_a_run_is_a_step():
    result = check(build(steps=[[2, 0], CLOSE, [4, 0, 0], SPLIT, CLOSE]))
    assert (result.steps, result.cut_free) == (6, False)


def test_a_proof_100_000_deep():
    depth = 100_000
    nodes = [[4, formula, 0] for formula in range(depth)]
    steps = [[1, 8, formula] for formula in range(depth, 0, -1)] + [CLOSE]
    assert check(build(["p"], nodes, [[depth], [0]], steps)).steps == depth + 1


def test_no_changed_byte_crashes_the_checker_or_proves_an_invalid_sequent():
    left, right = [("or", P, Q)], [("nabla", P), Q]
    covered = certify(left, right, with_cut=True)[:-32]
    accepted = 0
    for position, byte in itertools.product(range(len(covered)), [*range(28), 0x80, 0x9F, 0xFF]):
        data = seal(covered[:position] + bytes([byte]) + covered[position + 1 :])
        try:
            check(data)
        except (Rejected, NoVerdict) as error:
            assert str(error)
            continue
        accepted += 1
        _, _, names, nodes, sides, _, _ = cbor2.loads(data)
        table = [("var", name) for name in names]
        for kind, *operands in nodes:
            connective = ("bot", "top", "not", "nabla", "and", "or")[kind]
            table.append((connective, *(table[operand] for operand in operands)))
        sequent = [[table[formula] for formula in side] for side in sides]
        for values in itertools.product(POINTS, repeat=len(names)):
            assert not refutes(dict(zip(names, values, strict=True)), *sequent)
    assert accepted > 0


@pytest.mark.parametrize(
    ("files", "exit_code", "reports"),
    [
        (["proof", "model"], 0, [("valid", None), ("invalid", None)]),
        (["empty", "proof"], 1, [("rejected", "the file ends early"), ("valid", None)]),
        (
            ["future", "empty"],
            2,
            [("rejected", "unknown format version 2"), ("rejected", "the file ends early")],
        ),
        (["absent"], 2, [("rejected", "[Errno 2] No such file or directory: 'absent'")]),
        ([], 2, []),
    ],
)
def test_the_command(tmp_path, files, exit_code, reports):
    contents = {"proof": EXAMPLE, "model": named("p"), "empty": b"", "future": edit("7801", "7802")}
    for name, data in contents.items():
        (tmp_path / name).write_bytes(data)
    command = [sys.executable, checker.__file__, *files]
    run = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=False)
    lines = [json.loads(line) for line in run.stdout.splitlines()]
    assert run.returncode == exit_code
    assert [line["certificate"] for line in lines] == files
    assert [(line["verdict"], line["error"]) for line in lines] == reports
