"""The polynomial systems that `peers` measures: standard families of any size, and the five-point examples."""

import itertools
import math
import random
import re
from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from pathlib import Path

EXAMPLES = Path(__file__).resolve().parents[2] / "examples" / "systems"
CYCLIC_ROOTS = {3: 6, 5: 70, 6: 156, 7: 924, 10: 34940}

Term = tuple[int, Iterable[str]]  # A coefficient and its factors.


@dataclass(frozen=True)
class System:
    variables: list[str]
    equations: list[str]  # Expanded, with whole coefficients, so that every program reads them alike.
    roots: int


def polynomial(terms: Iterable[Term]) -> str:
    sums: Counter[tuple[str, ...]] = Counter()
    for coefficient, factors in terms:
        sums[tuple(sorted(factors))] += coefficient
    text = ""
    for monomial, coefficient in sums.items():
        powers = [name if power == 1 else f"{name}^{power}" for name, power in Counter(monomial).items()]
        if coefficient != 0:
            text += "*".join([f"{coefficient:+}", *powers])
    return text.removeprefix("+")


def names(count: int) -> list[str]:
    return [f"x{i + 1}" for i in range(count)]


def katsura(n: int) -> System:
    u = names(n + 1)
    span = range(-n, n + 1)
    equations = [polynomial([*((1, [u[abs(i)]]) for i in span), (-1, [])])]
    for m in range(n):
        products = [(1, [u[abs(i)], u[abs(m - i)]]) for i in span if abs(m - i) <= n]
        equations.append(polynomial([*products, (-1, [u[m]])]))
    return System(u, equations, 2**n)


def cyclic(n: int) -> System:
    x = names(n)
    equations = [polynomial((1, (x + x)[i : i + k]) for i in range(n)) for k in range(1, n)]
    return System(x, [*equations, polynomial([(1, x), (-1, [])])], CYCLIC_ROOTS[n])


def eco(n: int) -> System:
    x = names(n)
    equations = []
    for k in range(1, n):
        products = [(1, [x[i], x[i + k], x[-1]]) for i in range(n - k - 1)]
        equations.append(polynomial([*products, (1, [x[k - 1], x[-1]]), (-k, [])]))
    return System(x, [*equations, polynomial([*((1, [v]) for v in x[:-1]), (1, [])])], 2 ** (n - 2))


def noon(n: int) -> System:
    x = names(n)
    equations = [polynomial([*((10, [v, w, w]) for w in x if w != v), (-11, [v]), (10, [])]) for v in x]
    return System(x, equations, 3**n - 2 * n)


def reimer(n: int) -> System:
    x = names(n)
    equations = [
        polynomial([*((2 * (-1) ** i, [v] * power) for i, v in enumerate(x)), (-1, [])]) for power in range(2, n + 2)
    ]
    return System(x, equations, math.factorial(n // 2 + 1) * math.factorial((n + 1) // 2 + 1))


def dense(n: int, degree: int) -> System:
    x = names(n)
    draw = random.Random(n)
    monomials = [m for d in range(degree + 1) for m in itertools.combinations_with_replacement(x, d)]
    return System(x, [polynomial((draw.randint(-(10**6), 10**6), m) for m in monomials) for _ in x], degree**n)


def five_point(name: str) -> System:
    text = (EXAMPLES / f"{name}.inp").read_text()
    variables = re.findall(r"\w+", text[text.index("{") : text.index("}")])
    return System(variables, ["".join(equation.split()) for equation in re.findall(r"=([^;]*);", text)], 36)


FAMILIES: dict[str, Callable[[int], System]] = {
    "katsura": katsura,
    "cyclic": cyclic,
    "eco": eco,
    "noon": noon,
    "reimer": reimer,
    "quadrics": lambda n: dense(n, 2),
    "cubics": lambda n: dense(n, 3),
}


def system_named(name: str) -> System:
    """Raises ValueError for a name that is neither a five-point example nor a family with a size."""
    if name in ("five-point", "five-point-measured"):
        return five_point(name)
    match = re.fullmatch(r"([a-z]+)(\d+)", name)
    if not match or match[1] not in FAMILIES or int(match[2]) < 3:
        raise ValueError(f"{name}: expected five-point, five-point-measured, or {'/'.join(FAMILIES)} and a size from 3")
    if match[1] == "cyclic" and int(match[2]) not in CYCLIC_ROOTS:
        raise ValueError(f"{name}: the cyclic sizes with a known finite count are {sorted(CYCLIC_ROOTS)}")
    return FAMILIES[match[1]](int(match[2]))


def as_gfloat(system: System) -> str:
    heading = f"{len(system.variables)}\n{{{','.join(system.variables)}}}\n"
    return heading + "".join(f"= {equation};\n" for equation in system.equations)


def as_phcpack(system: System) -> str:
    return f"{len(system.variables)}\n" + "".join(f"{equation};\n" for equation in system.equations)


def as_msolve(system: System, characteristic: int = 0) -> str:
    return f"{','.join(system.variables)}\n{characteristic}\n" + ",\n".join(system.equations) + "\n"
