"""Joins the texts of several languages into one Catalogue."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace

from regulation.annex import Annex, Item
from regulation.editions import Edition
from regulation.groups import make_groups
from regulation.model import Catalogue, Chapter, Entry, Process, number_key
from regulation.texts import bundled_annex, is_whole
from regulation.wording import split_declarations, split_name, split_qualifiers


class Merger:
    """Whole official texts, where there are any, decide which numbers exist."""

    def __init__(
        self, edition: Edition, languages: tuple[str, ...], official: Mapping[str, Annex]
    ) -> None:
        self._edition = edition
        self._languages = languages
        self._official = {code: official[code] for code in languages if code in official}
        self._whole = [c for c, annex in self._official.items() if is_whole(annex, edition.name)]
        self._bundled = {code: bundled_annex(edition.name, code) for code in languages}
        self._english = bundled_annex(edition.name, "en")
        self._warnings: list[str] = []

    def catalogue(self) -> Catalogue:
        self._report_gaps()
        entries = {
            number: self._entry(number, items)
            for number, items in self._items("Entry", lambda annex: annex.entries)
        }
        processes = {
            int(number): _process(int(number), items)
            for number, items in self._items("Process", lambda annex: annex.processes)
        }
        chapters = self._chapters(list(dict.fromkeys(entry.chapter for entry in entries.values())))
        if silent := [
            language
            for language in self._languages
            if not any(entry.declarations[language] for entry in entries.values())
        ]:
            self._warnings.append(
                f"The {self._edition.name} text in {', '.join(silent)} holds no compulsory "
                "declarations. Use the official text to get them."
            )
        return Catalogue(
            edition=self._edition.name,
            act=self._edition.act,
            languages=self._languages,
            model_translated=frozenset(self._languages) - {"en", *self._whole},
            chapters=chapters,
            groups=make_groups(entries, self._languages),
            entries=entries,
            processes=processes,
            warnings=tuple(self._warnings),
        )

    def _items(
        self, noun: str, part: Callable[[Annex], dict[str, Item]]
    ) -> Iterator[tuple[str, dict[str, Item]]]:
        """Each number with its item in every language, reporting where the texts disagree."""
        known = part(self._english)
        printed = {language: part(annex) for language, annex in self._official.items()}
        deciding = [language for language in self._whole if printed[language]]
        for number in sorted(set(known).union(*printed.values()), key=number_key):
            having = {code: items[number] for code, items in printed.items() if number in items}
            model = next(iter(having.values()), None) or known[number]
            if fault := self._disagreement(list(having), deciding, number in known):
                self._warnings.append(f"{noun} {number} ({model.name}) {fault}.")
            if having or not deciding:
                # A name can stand in for another language; a legal description cannot.
                borrowed = replace(model, description="")
                items = {
                    language: having.get(language) or part(bundled).get(number, borrowed)
                    for language, bundled in self._bundled.items()
                }
                yield number, items

    def _disagreement(self, having: list[str], deciding: list[str], is_bundled: bool) -> str | None:
        if deciding and not having:
            return f"is in the bundled Catalogue but not in {', '.join(deciding)}: left out"
        expected = deciding if is_bundled else self._languages
        if lacking := ", ".join(language for language in expected if language not in having):
            used = "bundled" if is_bundled else having[0]
            return f"is in {', '.join(having)} but not in {lacking}: the {used} name is used"
        return None if is_bundled else f"is in {', '.join(having)} but not in the bundled Catalogue"

    def _report_gaps(self) -> None:
        for language, annex in self._official.items():
            if language not in self._whole:
                self._warnings.append(
                    f"The {language} source is only an extract, with {len(annex.entries)} of the "
                    "entries. The others stay as bundled."
                )
            elif not annex.processes:
                self._warnings.append(
                    f"The {language} source holds no Part B, so the bundled processes are used."
                )

    def _entry(self, number: str, items: dict[str, Item]) -> Entry:
        known = [self._english.entries[number]] if number in self._english.entries else []
        # The optional word of "Yucca [Schidigera] juice" comes last in other languages, where it
        # would pass for a synonym.
        has_optional_word = any("[" in split_name(item.name)[0] for item in known)
        names = {
            language: (item.name, ()) if has_optional_word else split_name(item.name)
            for language, item in items.items()
        }
        return Entry(
            number=number,
            name={language: name for language, (name, _) in names.items()},
            synonyms={language: synonyms for language, (_, synonyms) in names.items()},
            description=_descriptions(items),
            declarations={c: split_declarations(item.last_column) for c, item in items.items()},
            taxon=next((item.taxon for item in [*items.values(), *known] if item.taxon), None),
        )

    def _chapters(self, numbers: list[str]) -> dict[str, Chapter]:
        for language in self._whole:
            if untitled := [n for n in numbers if n not in self._official[language].chapters]:
                self._warnings.append(
                    f"The {language} source prints no title for chapter {', '.join(untitled)}, "
                    "so the bundled titles are used."
                )

        def title(number: str, language: str) -> str:
            own = self._official.get(language, Annex())
            annexes = [own, self._bundled[language], *self._official.values()]
            return next((a.chapters[number] for a in annexes if number in a.chapters), number)

        return {n: Chapter(n, {code: title(n, code) for code in self._languages}) for n in numbers}


def _descriptions(items: dict[str, Item]) -> dict[str, str]:
    return {language: item.description for language, item in items.items() if item.description}


def _process(number: int, items: dict[str, Item]) -> Process:
    return Process(
        number=number,
        name={language: item.name for language, item in items.items()},
        qualifier={language: " ".join(item.last_column) for language, item in items.items()},
        qualifiers={code: split_qualifiers(item.last_column, code) for code, item in items.items()},
        definition=_descriptions(items),
    )
