"""The appendix, derived by SymPy from the Hamiltonian alone.

Every time path is a sum of exponentials, so each linear equation is solved term by term.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache, reduce
from types import MappingProxyType

import sympy as sp

t, t1 = sp.symbols("t t_1", real=True)
U0, a, d, E0 = sp.symbols("U_0 a d E_0", positive=True)
alpha, beta, mu, sigma = sp.symbols("alpha beta mu sigma", positive=True)
delta, r, q = sp.symbols("delta r q", real=True)
E, C, T, psi, phi = sp.symbols("E C T psi phi", real=True)
A1, A2, A3, A4, C0, T0, G1, G2 = sp.symbols("A_1:5 C_0 T_0 G_1 G_2", real=True)

BASELINE = E0 * sp.exp(q * t)  # eq. 4
CO2_RATE = beta * E - sigma * C  # eq. 8
WARMING_RATE = mu * C - alpha * T  # eq. 9
ABATEMENT_COST = a * (1 - E / BASELINE) ** 2  # eq. 3
DAMAGE = d * WARMING_RATE  # eq. 5
OUTPUT = (U0 - ABATEMENT_COST - DAMAGE) * sp.exp(r * t)  # eq. 2
BEQUEST = G1 * C + G2 * T  # eq. 1
HAMILTONIAN = OUTPUT + psi * CO2_RATE + phi * WARMING_RATE

#: A sum of exponentials in t, as the coefficient of each growth rate.
Terms = dict[sp.Expr, sp.Expr]


def _pairs(expression: sp.Expr) -> list[tuple[sp.Expr, sp.Expr]]:
    if not expression.has(t):
        return [(sp.S.Zero, expression)]
    if isinstance(expression, sp.exp):
        return [(sp.expand(expression.exp.diff(t)), expression.subs(t, 0))]
    if expression.is_Add:
        return [pair for part in expression.args for pair in _pairs(part)]
    if expression.is_Mul:
        return reduce(
            lambda left, right: [(x + y, b * c) for x, b in left for y, c in right],
            map(_pairs, expression.args),
        )
    if expression.is_Pow and expression.exp == 2:
        return _pairs(sp.Mul(expression.base, expression.base, evaluate=False))
    raise ValueError(f"{expression} is not a sum of exponentials in t.")


def _factored(coefficient: sp.Expr) -> sp.Expr:
    """Factor with delta - r kept whole, as the paper writes it."""
    k = sp.Dummy(positive=True)
    return sp.factor(sp.sympify(coefficient).subs(delta, k + r)).subs(k, delta - r)


def exponential_terms(expression: sp.Expr) -> Terms:
    """Group by growth rate, factor each coefficient, and drop those that vanish."""
    summed: Terms = {}
    for rate, coefficient in _pairs(sp.sympify(expression)):
        summed[rate] = summed.get(rate, 0) + coefficient
    factored = {rate: _factored(coefficient) for rate, coefficient in summed.items()}
    return {rate: coefficient for rate, coefficient in factored.items() if coefficient != 0}


def tidy(expression: sp.Expr) -> sp.Expr:
    """A canonical form, in which a sum of exponentials that vanishes is exactly zero."""
    return sp.Add(*(c * sp.exp(rate * t) for rate, c in exponential_terms(expression).items()))


def _integrate(rate_of_change: sp.Expr, unknown: sp.Symbol, constant: sp.Expr) -> sp.Expr:
    """The general solution of a linear equation of first order with exponential forcing."""
    own_rate = rate_of_change.diff(unknown)
    forcing = exponential_terms(rate_of_change.subs(unknown, 0))
    forced = sum(c / (rate - own_rate) * sp.exp(rate * t) for rate, c in forcing.items())
    return tidy(constant * sp.exp(own_rate * t) + forced)


@dataclass(frozen=True)
class Derivation:
    """The conditions of the maximum principle, and their solution where 0 < E < Eb."""

    psi_rate: sp.Expr
    phi_rate: sp.Expr
    first_order_condition: sp.Expr
    #: Emissions in terms of psi.
    emission_rule: sp.Expr
    #: psi, phi, E, C and T in terms of t and the constants A1 to A4.
    paths: Mapping[sp.Symbol, sp.Expr]
    #: A3 and A4, from the initial conditions.
    constants: Mapping[sp.Symbol, sp.Expr]
    #: G1 and G2 for an infinite horizon.
    bequest: Mapping[sp.Symbol, sp.Expr]
    #: dE*/d(delta) of the cost-oriented strategy.
    discount_effect: sp.Expr


@cache
def derive() -> Derivation:
    """Apply the maximum principle, then solve its equations one after another."""
    psi_rate = delta * psi - HAMILTONIAN.diff(C)
    phi_rate = delta * phi - HAMILTONIAN.diff(T)
    condition = HAMILTONIAN.diff(E)
    rule = tidy(-condition.subs(E, 0) / condition.diff(E))  # The condition is linear in E.

    paths = {phi: _integrate(phi_rate, phi, A1)}
    paths[psi] = _integrate(psi_rate.subs(paths), psi, A2)
    paths[E] = tidy(rule.subs(paths))
    # The paper scales the third constant by beta.
    paths[C] = _integrate(CO2_RATE.subs(paths), C, beta * A3)
    paths[T] = _integrate(WARMING_RATE.subs(paths), T, A4)

    constants: dict[sp.Symbol, sp.Expr] = {}
    for constant, stock, start in ((A3, C, C0), (A4, T, T0)):
        at_start = paths[stock].subs(t, 0)
        rest = at_start.subs(constant, 0).subs(constants)
        constants[constant] = (start - rest) / at_start.diff(constant)

    # The terms in A1 and A2 outgrow discounting, so an infinite horizon rules them out.
    endless = {symbol: path.subs({A1: 0, A2: 0}) for symbol, path in paths.items()}
    bequest = {G1: endless[psi].subs(t, t1), G2: endless[phi].subs(t, t1)}
    effect = tidy(endless[E].diff(delta))
    # Read-only, since every caller gets the same result.
    solved, fixed, valued = map(MappingProxyType, (paths, constants, bequest))
    return Derivation(psi_rate, phi_rate, condition, rule, solved, fixed, valued, effect)
