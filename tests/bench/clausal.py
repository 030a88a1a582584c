"""Clausal problems of several families, to compare a solver's options on."""

import random
from collections.abc import Iterable, Iterator
from itertools import combinations, count, permutations, product

from instances import Clauses


def exactly_one(variables: Iterable[int]) -> Clauses:
    choices = list(variables)
    return [choices, *([-a, -b] for a, b in combinations(choices, 2))]


def exclusive_or(variables: list[int], is_odd: bool) -> Clauses:
    signs = (s for s in product((1, -1), repeat=len(variables)) if s.count(-1) % 2 != is_odd)
    return [[sign * v for sign, v in zip(row, variables, strict=True)] for row in signs]


def colouring(nodes: int, colours: int, degree: float) -> Clauses:
    """Of a random graph."""
    edges = random.Random(1).sample(list(combinations(range(nodes), 2)), int(nodes * degree / 2))
    painted = [[node * colours + c + 1 for c in range(colours)] for node in range(nodes)]
    return painted + [
        [-a, -b] for u, v in edges for a, b in zip(painted[u], painted[v], strict=True)
    ]


def mutilated_board(side: int) -> Clauses:
    """Dominoes cannot cover a board that lacks two opposite corners."""
    squares = sorted(set(product(range(side), repeat=2)) - {(0, 0), (side - 1, side - 1)})
    dominoes = [
        (a, b) for a, b in combinations(squares, 2) if abs(a[0] - b[0]) + abs(a[1] - b[1]) == 1
    ]
    covering = ((n for n, pair in enumerate(dominoes, 1) if square in pair) for square in squares)
    return [clause for numbers in covering for clause in exactly_one(numbers)]


def parity(width: int) -> Clauses:
    """The same bits, summed in two orders, are said to be both odd and even."""
    bits, fresh, clauses = list(range(1, width + 1)), count(width + 1), []
    for order, sign in ((bits, 1), (random.Random(1).sample(bits, width), -1)):
        total = order[0]
        for bit in order[1:]:
            clauses += exclusive_or([total, bit, total := next(fresh)], False)
        clauses.append([sign * total])
    return clauses


def commutative_product(bits: int) -> Clauses:
    """a × b differs from b × a."""
    fresh: Iterator[int] = count(1)
    zero, a, b = next(fresh), [next(fresh) for _ in range(bits)], [next(fresh) for _ in range(bits)]
    clauses = [[-zero]]

    def both(x: int, y: int) -> int:
        gate = next(fresh)
        clauses.extend([[-gate, x], [-gate, y], [gate, -x, -y]])
        return gate

    def differ(x: int, y: int) -> int:
        gate = next(fresh)
        clauses.extend(exclusive_or([x, y, gate], False))
        return gate

    def times(left: list[int], right: list[int]) -> list[int]:
        total = [zero] * (2 * bits)
        for shift, factor in enumerate(right):
            carry = zero
            for place, bit in enumerate(left, shift):
                term = both(bit, factor)
                half, whole = differ(total[place], term), both(total[place], term)
                total[place], carry = differ(half, carry), differ(whole, both(half, carry))
            total[shift + bits] = carry
        return total

    differences = [differ(x, y) for x, y in zip(times(a, b), times(b, a), strict=True)]
    return [*clauses, differences]


def ordering(size: int) -> Clauses:
    """A finite strict order is said to have no least member."""
    below = {pair: number for number, pair in enumerate(permutations(range(size), 2), 1)}
    clauses = [[-below[a, b], -below[b, a]] for a, b in combinations(range(size), 2)]
    clauses += [
        [-below[a, b], -below[b, c], below[a, c]] for a, b, c in permutations(range(size), 3)
    ]
    return clauses + [[below[a, b] for a in range(size) if a != b] for b in range(size)]
