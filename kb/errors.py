"""Errors whose text is fit for the user."""

from kb.messages import say


class KnowledgeError(Exception):
    pass


class ReasonerError(KnowledgeError):
    """HermiT gave no answer: Java is missing, was killed or ran out of time."""


class RuleError(KnowledgeError):
    """A rule file cannot be used."""


class UnknownName(KnowledgeError):
    """A text names no category or process, or more than one.

    `kind` is unknown_category, ambiguous_category, moved_category, dropped_category,
    unknown_process or ambiguous_process. `candidates` are (number, name by language).
    """

    def __init__(
        self, text: str, kind: str, candidates: tuple[tuple[str, dict[str, str]], ...] = ()
    ) -> None:
        super().__init__(text, kind, candidates)
        self.text = text
        self.kind = kind
        self.candidates = candidates

    def explain(self, lang: str = "en") -> str:
        listed = "; ".join(
            f"{number} ({names.get(lang) or names.get('en') or next(iter(names.values()))})"
            for number, names in self.candidates
        )
        shown = self.text if len(self.text) <= 100 else f"{self.text[:100]}…"
        sentence = say(self.kind, lang, text=shown, candidates=listed)
        if listed and self.kind.startswith("unknown"):
            return f"{sentence} {say('nearest', lang, candidates=listed)}"
        return sentence

    def __str__(self) -> str:
        return self.explain()
