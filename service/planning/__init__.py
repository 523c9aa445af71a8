"""From a problem in JSON to a plan in JSON."""

from service.planning.plans import complete_problem, plan_document, plan_for_keeping, plan_problem
from service.planning.what_if import what_if, what_if_document

__all__ = [
    "complete_problem",
    "plan_document",
    "plan_for_keeping",
    "plan_problem",
    "what_if",
    "what_if_document",
]
