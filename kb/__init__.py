"""The ontology of feed materials, the feed law, and HermiT's answers about them."""

from kb.errors import KnowledgeError, ReasonerError, RuleError, UnknownName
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
from kb.vocabulary import CONTENTS, DESTINATIONS, FLAGS, VERDICTS, label

NAMESPACE = "https://w3id.org/sort-dss/ontology#"
