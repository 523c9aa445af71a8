"""The ontology of feed materials, the feed law, and HermiT's answers about them."""

from kb.build import build_ontology
from kb.errors import KnowledgeError, ReasonerError, RuleError, UnknownName
from kb.knowledge import KnowledgeBase
from kb.law.rules import Condition, Rule
from kb.matches import Matches
from kb.model import (
    Answer,
    Classification,
    Hit,
    InferredClass,
    JavaSettings,
    Part,
    Profile,
    Reason,
    Request,
    Resolved,
    Verdict,
    Violation,
)
from kb.ontology.classes import NAMESPACE
from kb.store import OntologyStore
from kb.vocabulary import CONTENTS, DESTINATIONS, FLAGS, VERDICTS, label

__all__ = [
    "CONTENTS",
    "DESTINATIONS",
    "FLAGS",
    "NAMESPACE",
    "VERDICTS",
    "Answer",
    "Classification",
    "Condition",
    "Hit",
    "InferredClass",
    "JavaSettings",
    "KnowledgeBase",
    "KnowledgeError",
    "Matches",
    "OntologyStore",
    "Part",
    "Profile",
    "Reason",
    "ReasonerError",
    "Request",
    "Resolved",
    "Rule",
    "RuleError",
    "UnknownName",
    "Verdict",
    "Violation",
    "build_ontology",
    "label",
]
