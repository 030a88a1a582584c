"""Seeded claims with several designated sets and with sets of values, from text to certificate.

The prover must agree with a direct evaluation, and all three checkers must bind its certificates.
"""

import random
import subprocess
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

import checker
import pytest
from claim_syntax import Variable
from claim_tables_syntax import declared_token
from claims import FileReader, read_claims
from direct_evaluation import Formula, Statement, Valuation, holds_under
from random_tables import Condition, Logic, Member

MATRICES, CLAIMS_IN_A_MATRIX = 100, 20
MOST_SUBFORMULAS = 10  # the direct evaluation takes time that is exponential in this number


@dataclass
class Drawn:
    """A claim. Whether it is denied is drawn too, so about half of the claims are wrong."""

    conditions: list[Condition]
    statement: Statement
    is_true: bool
    is_denied: bool

    @property
    def members(self) -> list[Member]:
        return [member for one in self.conditions for member in one.left + one.right]


@dataclass
class Batch:
    """The claims about one matrix."""

    logic: Logic
    header: list[str]
    claims: list[Drawn]

    def text(self, denials: list[bool]) -> str:
        lines = [
            f"c{number}: {self.logic.claim_line(claim.conditions, is_denied)}"
            for number, (claim, is_denied) in enumerate(zip(self.claims, denials, strict=True))
        ]
        return "\n".join([*self.header, *lines, ""])


@dataclass
class Proved:
    """What `gsix prove` printed for a batch, and the folder of the certificates."""

    batch: Batch
    text: str
    records: list[dict]
    folder: Path


def random_batch(rng: random.Random) -> Batch:
    logic = Logic(rng)
    batch = Batch(logic, logic.opening_lines(), [])
    while len(batch.claims) < CLAIMS_IN_A_MATRIX:
        conditions = logic.conditions(rng.choice((1, 1, 2)))
        statement = Statement(logic, conditions)
        if len(statement.subformulas) > MOST_SUBFORMULAS:
            continue
        claim = Drawn(conditions, statement, statement.is_true(), rng.random() < 0.5)
        if len(logic.designations) > 1 or any(member.values for member in claim.members):
            batch.claims.append(claim)
    return batch


@pytest.fixture(scope="module")
def batches() -> list[Batch]:
    rng = random.Random(32)
    return [random_batch(rng) for _ in range(MATRICES)]


@pytest.fixture(scope="module")
def answers(programs, batches, tmp_path_factory) -> list[Proved]:
    def prove(batch: Batch) -> Proved:
        folder = tmp_path_factory.mktemp("certificates")
        text = batch.text([claim.is_denied for claim in batch.claims])
        arguments = "prove", "-", "--out-dir", folder
        records = programs.json("gsix", *arguments, stdin=text.encode(), exits=(0, 1))
        return Proved(batch, text, records, folder)

    return [prove(batch) for batch in batches]


def has_a_choice(statement: Statement) -> bool:
    tables = {formula[0] for formula in statement.subformulas if isinstance(formula, tuple)}
    return any(len(set(cell)) > 1 for table in tables for cell in table.cells.values())


def features(claim: Drawn) -> list[str]:
    logic, conclusion = claim.statement.logic, claim.conditions[-1]
    first = logic.designations[0]
    sets = [frozenset(designation.left) for designation in logic.designations]
    written = [frozenset(member.values) for member in claim.members if member.values]
    outermost = [member.formula[0] for member in claim.members if isinstance(member.formula, tuple)]
    in_premises = [member for one in claim.conditions[:-1] for member in one.left + one.right]
    found = {
        f"concludes {conclusion.relation}": True,
        "one designated set": len(sets) == 1 and set(first.left) == set(first.right),
        "two-sided": set(first.left) != set(first.right),
        "several designated sets": len(set(sets)) > 1,
        "a repeated designated set": len(set(sets)) < len(sets),
        "a designated set of all values": frozenset(logic.values) in sets,
        "a set on the left": any(member.values for member in conclusion.left),
        "a set on the right": any(member.values for member in conclusion.right),
        "a set in a premise": any(member.values for member in in_premises),
        "a set under several designated sets": written and len(set(sets)) > 1,
        "a set of all values": frozenset(logic.values) in written,
        "a colon in a set": any(":" in value for values in written for value in values),
        "a definition": any(not operator.cells for operator in outermost),
        "a choice": has_a_choice(claim.statement),
        "no choice": not has_a_choice(claim.statement),
        "a denial": claim.is_denied,
    }
    return [feature for feature, is_there in found.items() if is_there]


def test_each_form_is_in_many_true_claims_and_many_false_ones(batches):
    claims = [claim for batch in batches for claim in batch.claims]
    assert len(claims) == 2000
    for is_true in (True, False):
        these = [claim for claim in claims if claim.is_true == is_true]
        counts = Counter(feature for claim in these for feature in features(claim))
        assert len(these) > 500
        assert len(counts) == 19
        assert min(counts.values()) >= 20, counts


def test_the_verdicts_are_those_of_the_direct_evaluation(answers):
    for proved in answers:
        for claim, record in zip(proved.batch.claims, proved.records, strict=True):
            expected = "valid" if claim.is_true else "invalid", claim.is_true != claim.is_denied
            assert (record["verdict"], record["as_claimed"]) == expected, (proved.text, record)


class KeyReader:
    """Reads the keys of a countermodel, which are formulas as the prover prints them."""

    def __init__(self, batch: Batch) -> None:
        self.reader = FileReader()
        for line in batch.header:
            self.reader.read_line(line)
        meanings = self.reader.matrix.meanings
        self.operator_of = {
            meanings.get(declared_token(operator.name).text) or meanings[operator.name]: operator
            for operator in (*batch.logic.constants, *batch.logic.operators.values())
        }

    def formula(self, key: str) -> Formula:
        stack = []
        for symbol in self.reader.parser(self.reader.scanner(key)).formula():
            if isinstance(symbol, Variable):
                stack.append(symbol.name)
            else:
                operands = [stack.pop() for _ in range(symbol.arity)]
                stack.append((self.operator_of[symbol], *reversed(operands)))
        return stack.pop()


def valuation_of(countermodel: dict[str, str], statement: Statement, keys: KeyReader) -> Valuation:
    """The countermodel must settle each choice, and may give only values that the cells allow."""
    given = {statement.unfolded(keys.formula(key)): value for key, value in countermodel.items()}
    valuation = {}
    for formula in statement.subformulas:
        allowed = statement.allowed(formula, valuation)
        assert formula in given or len(allowed) == 1, countermodel
        valuation[formula] = given.get(formula, allowed[0])
        assert valuation[formula] in allowed, countermodel
    return valuation


def test_each_countermodel_refutes_its_claim_under_the_set_that_it_names(answers):
    named_later_set = 0
    for proved in answers:
        designations, keys = proved.batch.logic.designations, KeyReader(proved.batch)
        for claim, record in zip(proved.batch.claims, proved.records, strict=True):
            statement, context = claim.statement, (proved.text, record)
            if claim.is_true:
                assert record.get("countermodel") is record.get("designated") is None, context
                continue
            valuation = valuation_of(record["countermodel"], statement, keys)
            assert statement.is_refuted_by(valuation), context
            if len(designations) == 1 or statement.conclusion.relation == "≈":
                assert record.get("designated") is None, context
                continue
            failing = [
                sorted(set(designation.left))
                for designation in designations
                if not holds_under(statement.conclusion, designation, valuation)
            ]
            assert sorted(record["designated"]) in failing, context
            named_later_set += set(record["designated"]) != set(designations[0].left)
    assert named_later_set > 50


def true_text(batch: Batch) -> bytes:
    """The claims, with a denial on just those that the direct evaluation refutes."""
    return batch.text([not claim.is_true for claim in batch.claims]).encode()


def test_gsix_check_binds_each_certificate(programs, answers, tmp_path):
    path = tmp_path / "true.six"
    for proved in answers:
        path.write_bytes(true_text(proved.batch))
        reports = programs.json("gsix-check", proved.folder, "--claims", path)
        bound = {report["name"]: report["claim_id"] for report in reports}
        assert bound == {record["name"]: record["claim_id"] for record in proved.records}


def test_the_second_checker_binds_each_certificate(answers):
    for proved in answers:
        for claim in read_claims(true_text(proved.batch)):
            result = checker.check((proved.folder / f"{claim.name}.gsix").read_bytes())
            assert (result.claim_id, result.valid) == (claim.claim_id, claim.valid), proved.text


def test_the_proved_checker_binds_each_certificate(programs, model, answers):
    for proved in answers:
        formatted = programs.run("gsix", "fmt", "-", stdin=true_text(proved.batch))
        command = [model / "gsix-check-coq", proved.folder, "--claims", "-"]
        done = subprocess.run(command, input=formatted, capture_output=True, check=False)
        assert (done.returncode, done.stderr) == (0, b""), formatted.decode()
        assert f"{CLAIMS_IN_A_MATRIX} of {CLAIMS_IN_A_MATRIX} claims" in done.stdout.decode()
