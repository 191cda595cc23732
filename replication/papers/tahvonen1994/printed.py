"""The paper's equations as they stand in the text we worked from, against the derivation."""

from dataclasses import dataclass  # noqa: I001 (the symbols stay on two lines)
from functools import cache, cached_property

import sympy as sp
from sympy import exp

from replication.base.errors import unknown_name
from replication.papers.tahvonen1994 import derivation
from replication.papers.tahvonen1994.derivation import (
    A1, A2, A3, A4, C0, E0, G1, G2, T0, U0,
    C, E, T, a, alpha, beta, d, delta, mu, phi, psi, q, r, sigma, t, t1,
)  # fmt: skip

__all__ = ["comparison", "typeset"]

T_HAT, E_HAT = sp.symbols("That Ehat", positive=True)
# Longer sums are compared only in the terms that differ.
_MAX_TERMS_SHOWN = 3
_MAX_OPERATIONS_IN_A_ROW, _MAX_OPERATIONS_UNBROKEN = 6, 24
# A longer residual, over its common denominator, would not fit the page.
_MAX_OPERATIONS_IN_A_RESIDUAL = 45


@dataclass(frozen=True)
class Equation:
    """One side of a numbered equation, twice."""

    number: str
    subject: str
    printed: sp.Expr
    derived: sp.Expr

    @cached_property
    def residual(self) -> sp.Expr:
        """Printed less derived; exactly zero if they agree."""
        return derivation.tidy(self.printed - self.derived)


def _printed_paths() -> dict[str, sp.Expr]:
    k, cost = delta - r, E0**2 * beta**2
    first, second = exp((alpha + k + 2 * q) * t), exp((sigma + k + 2 * q) * t)
    shared = 2 * a * (alpha + k + 2 * q + sigma)
    damage = -cost * d * mu * k * exp(2 * q * t) / (alpha + k) / (k + sigma) / (2 * q + sigma)
    return {
        "A20": A1 * exp((delta + alpha) * t) + d * alpha * alpha * exp(r * t) / (alpha + k),
        "A21": mu * A1 * exp((delta + alpha) * t) / (sigma - alpha)
        + A2 * exp((delta + sigma) * t)
        + (r - delta) * d * mu * exp(r * t) / ((alpha + k) * (k + sigma)),
        "A24": (-A1 * cost * mu * first + A2 * cost * second) / (shared * (alpha - sigma))
        + damage / (2 * a)
        + E0 * beta * exp(q * t) / (q + sigma)
        + A3 * beta * exp(-sigma * t),
        "A25": -A1 * cost * mu**2 * first / (shared * (2 * alpha + k + 2 * q) * (alpha - sigma))
        + A2 * cost * mu * second / (shared * (k + 2 * q + 2 * sigma))
        + damage * mu / (2 * a * (alpha + 2 * q))
        + E0 * beta * mu * exp(q * t) / ((q + sigma) * (alpha + q))
        + A3 * beta * exp(-sigma * t) / (alpha - sigma)
        + A4 * exp(-alpha * t),
    }


@cache
def equations() -> tuple[Equation, ...]:
    """Eqs. 6, 12, 16 and A10 to A28."""
    found, long, k = derivation.derive(), _printed_paths(), delta - r
    paths, hamiltonian, bequest = found.paths, derivation.HAMILTONIAN, derivation.BEQUEST
    abated = 1 - E / (E0 * exp(q * t))
    (steady_by_warming,) = sp.solve(derivation.WARMING_RATE.subs(T, T_HAT), C)
    (steady_by_emissions,) = sp.solve(derivation.CO2_RATE.subs(E, E_HAT), C)
    at_start = {stock: paths[stock].subs(t, 0).subs(found.constants) for stock in (C, T)}
    rows = [
        ("6", "marginal output of emissions",
         2 * a / E0 * exp((r - q) * t) * abated, derivation.OUTPUT.diff(E)),
        ("12a", "stationary CO₂, from warming", alpha / mu * T_HAT, steady_by_warming),
        ("12b", "stationary CO₂, from emissions", beta / sigma * E_HAT, steady_by_emissions),
        ("16", "integrand of welfare",
         (U0 + a * abated**2 + d * (mu * C - alpha * T)) * exp(-k * t),
         sp.powsimp(derivation.OUTPUT * exp(-delta * t))),
        ("A10", "rate of change of ψ",
         d * mu * exp(r * t) - phi * mu + psi * (delta + sigma), found.psi_rate),
        ("A11", "rate of change of φ",
         -d * alpha * exp(r * t) + phi * (delta + alpha), found.phi_rate),
        ("A12", "rate of change of C", beta * E - sigma * C, hamiltonian.diff(psi)),
        ("A13", "rate of change of T", mu * C - alpha * T, hamiltonian.diff(phi)),
        ("A14", "C at t = 0", C0, sp.expand_mul(at_start[C], deep=False)),
        ("A15", "T at t = 0", T0, sp.expand_mul(at_start[T], deep=False)),
        ("A16", "ψ at t1", G1, bequest.diff(C)),
        ("A17", "φ at t1", G2, bequest.diff(T)),
        # A multiplier vanishes where its own constraint, eq. 14 or 15, is slack.
        ("A18", "level of C below which ψ(t1) = 0", alpha / mu * T_HAT, steady_by_warming),
        ("A19", "level of T below which φ(t1) = 0", alpha / mu * T_HAT, T_HAT),
        ("A20", "path of φ", long["A20"], paths[phi]),
        ("A21", "path of ψ", long["A21"], paths[psi]),
        ("A22", "first-order condition",
         exp(-k * t) * 2 * a * abated + psi * beta, found.first_order_condition),
        ("A23", "emission rule",
         beta / (2 * a) * psi * E0 * exp((2 * q - r) * t) + E0 * exp(q * t), found.emission_rule),
        ("A24", "path of C", long["A24"], paths[C]),
        ("A25", "path of T", long["A25"], paths[T]),
        ("A26", "effect of the discount rate on emissions",
         -E0 * beta * d * mu * exp(2 * q * t) * (alpha * sigma - delta**2 + r * (2 * delta - r))
         / (2 * a * (alpha + k) ** 2 * (k + sigma) ** 2), found.discount_effect),
        ("A27", "bequest coefficient G1", d * alpha * exp(r * t1) / (alpha + k), found.bequest[G1]),
        ("A28", "bequest coefficient G2",
         (r - delta) * d * mu * exp(r * t1) / ((alpha + k) * (k + sigma)), found.bequest[G2]),
    ]  # fmt: skip
    return tuple(Equation(*row) for row in rows)


def _lines(expression: sp.Expr, by_term: bool) -> str:
    """LaTeX for the right-hand side of an alignment, with a line for each term if asked."""
    if not by_term or expression == 0:
        return str(sp.latex(expression))
    terms = derivation.exponential_terms(expression).items()
    parts = []
    for rate, coefficient in sorted(terms, key=lambda term: sp.default_sort_key(term[0])):
        sign = "-" if coefficient.could_extract_minus_sign() else "+"
        size = -coefficient if sign == "-" else coefficient
        growth = rf"\, {sp.latex(exp(rate * t))}" if rate != 0 else ""
        factor = rf"\left({sp.latex(size)}\right)" if size.is_Add and growth else sp.latex(size)
        parts.append(f"{{}}{sign} {factor}{growth}")
    return r" \\ & \quad ".join(parts).removeprefix("{}+ ").removeprefix("{}")


def _is_long(expression: sp.Expr) -> bool:
    return bool(sp.count_ops(expression) > _MAX_OPERATIONS_UNBROKEN)


def _short(expression: sp.Expr) -> str:
    """LaTeX for one line. Plain products are multiplied out, so that r cancels where it can."""
    terms = sp.Add.make_args(derivation.tidy(expression))
    return str(sp.latex(sum(sp.expand(x) if x.is_polynomial(r) else x for x in terms)))


def typeset(sides: dict[str, sp.Expr]) -> str:
    """Aligned LaTeX for equations ``left = right``; long ones are broken into lines.

    Parameters
    ----------
    sides
        Each left side in LaTeX, with its right side: a SymPy sum of exponentials in t.

    Returns
    -------
    str
        One ``aligned`` environment.

    Raises
    ------
    ValueError
        If a right side is not a sum of exponentials in t.
    """
    shown = (_lines(x, True) if _is_long(x) else _short(x) for x in sides.values())
    rows = (rf"{left} &= {right}" for left, right in zip(sides, shown, strict=True))
    return r"\begin{aligned}" + r" \\[6pt] ".join(rows) + r"\end{aligned}"


def _shown_sides(equation: Equation) -> dict[str, sp.Expr]:
    sides = {"printed": equation.printed, "derived": equation.derived}
    if equation.residual != 0:
        sides["residual"] = equation.residual
    if equation.printed.has(a) and equation.printed.has(E):  # Shorter in the abated share.
        emitted = derivation.BASELINE * (1 - sp.Symbol("R"))
        return {name: derivation.tidy(side.subs(E, emitted)) for name, side in sides.items()}
    differing = derivation.exponential_terms(equation.residual)
    for name, side in sides.items():
        terms = derivation.exponential_terms(side)
        if differing and len(terms) > _MAX_TERMS_SHOWN:
            sides[name] = sum(terms[rate] * exp(rate * t) for rate in differing)
    return sides


def comparison(*numbers: str) -> str:
    """LaTeX for printed equations beside derived ones, with the residual where they disagree.

    Parameters
    ----------
    *numbers
        The paper's equation numbers, such as ``"6"``, ``"12a"`` or ``"A24"``.

    Returns
    -------
    str
        One ``aligned`` environment.

    Raises
    ------
    InputError
        If a number is not among the equations that were checked.
    """
    by_number = {equation.number: equation for equation in equations()}
    if unknown := [number for number in numbers if number not in by_number]:
        raise unknown_name("equation", unknown[0], by_number)
    blocks = []
    for equation in map(by_number.__getitem__, numbers):
        sides = _shown_sides(equation)
        shown = {name: _lines(side, _is_long(side)) for name, side in sides.items()}
        if sp.count_ops(sides.get("residual", 0)) > _MAX_OPERATIONS_IN_A_RESIDUAL:
            shown["residual"] = rf"{shown['printed']} \\ & \quad - {shown['derived']}"
        outcome = "differs" if "residual" in sides else "agrees"
        rows = [rf"\textbf{{({equation.number})}}\quad & \textbf{{{outcome}}}"]
        if sum(map(sp.count_ops, sides.values())) <= _MAX_OPERATIONS_IN_A_ROW:
            rest = (rf"\qquad \text{{{name}:}}\quad {shown[name]}" for name in list(shown)[1:])
            shown = {"printed": shown["printed"] + "".join(rest)}
        rows += [rf"\text{{{name}:}}\quad & {side}" for name, side in shown.items()]
        blocks.append(r" \\[3pt] ".join(rows))
    return r"\begin{aligned}" + r" \\[14pt] ".join(blocks) + r"\end{aligned}"
