"""Composes verdicts from the legal classes that HermiT has found."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from kb.law.rules import Law, Rule
from kb.model import Request, Verdict
from kb.ontology.classes import NOTHING, UNFIT, fails, forbidden_for, holds
from kb.reasoning.memberships import Mask, Memberships

_VERDICTS: tuple[Verdict, ...] = ("allowed", "conditional", "unknown", "forbidden")
_ALLOWED, _CONDITIONAL, _UNKNOWN, _FORBIDDEN = range(4)


@dataclass(frozen=True)
class _Ruling:
    verdicts: NDArray[np.int_]
    needs: dict[str, Mask]  # by condition


def barring_class(request: Request) -> str:
    return forbidden_for(request.destination) if request.destination else UNFIT


class Verdicts:
    def __init__(self, law: Law, memberships: Memberships) -> None:
        self._law = law
        self._memberships = memberships
        self._rulings: dict[str, _Ruling] = {}

    def verdict(self, row: int, destination: str | None) -> Verdict:
        if destination is None:
            return "unchecked"
        return _VERDICTS[int(self._ruling(destination).verdicts[row])]

    def lawful(self, request: Request) -> Mask:
        if request.destination is None:
            return ~self._memberships.under(UNFIT, NOTHING)
        ruling = self._ruling(request.destination)
        lawful = ruling.verdicts <= _CONDITIONAL
        for condition, needed in ruling.needs.items():
            if condition not in request.conditions_met:
                lawful &= ~needed
        return lawful

    def _ruling(self, destination: str) -> _Ruling:
        if destination not in self._rulings:
            self._rulings[destination] = self._rule_on(destination)
        return self._rulings[destination]

    def _undecided(self, rule: Rule) -> Mask:
        return ~self._memberships.under(holds(rule.term), fails(rule.term))

    def _rule_on(self, destination: str) -> _Ruling:
        under = self._memberships.under
        conditional = self._law.rules_for(destination, "conditional")
        needs = {
            name: under(*(holds(rule.term) for rule in conditional if rule.condition == name))
            for name in {rule.condition for rule in conditional if rule.condition}
        }
        unknown = under(NOTHING)
        for rule in self._law.rules_for(destination, "forbidden"):
            unknown |= self._undecided(rule)
        for rule in conditional:
            # An open rule changes nothing if another already demands its condition.
            unknown |= self._undecided(rule) & ~needs[str(rule.condition)]
        verdicts = np.select(
            [
                under(forbidden_for(destination)),
                unknown,
                under(*(holds(r.term) for r in conditional)),
            ],
            [_FORBIDDEN, _UNKNOWN, _CONDITIONAL],
            _ALLOWED,
        )
        return _Ruling(verdicts, needs)
