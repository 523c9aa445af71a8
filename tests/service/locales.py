"""Brings the .po files up to date with the source: `python -m tests.service.locales`."""

from babel.messages.catalog import Catalog
from babel.messages.extract import extract_from_dir
from babel.messages.pofile import generate_po, read_po

from service.i18n import LOCALES

LANGUAGES = ("it", "es", "fr", "de")
SERVICE = LOCALES.parent
_METHODS = [("**.py", "python"), ("web/templates/**.html", "jinja2.ext:babel_extract")]
_JINJA = {"trim_blocks": "1", "lstrip_blocks": "1", "newstyle_gettext": "1", "silent": "0"}
_HEADER = r"""# Model-translated. Update with `python -m tests.service.locales`.
msgid ""
msgstr ""
"Language: {code}\n"
"Plural-Forms: {plural_forms}\n"
"Content-Type: text/plain; charset=utf-8\n"

"""

MessageId = str | tuple[str, ...]


def extract() -> list[MessageId]:
    found = extract_from_dir(SERVICE, _METHODS, {"web/templates/**.html": _JINJA})
    # Gettext knows a message by its singular, so the use that has a plural must win.
    ids = sorted({message for _, _, message, _, _ in found}, key=forms)
    return list({forms(message)[0]: message for message in ids}.values())


def forms(text: MessageId) -> tuple[str, ...]:
    return (text,) if isinstance(text, str) else tuple(text)


def read(code: str) -> dict[MessageId, MessageId]:
    with (LOCALES / f"{code}.po").open("rb") as file:
        catalog = read_po(file, locale=code)
    return {entry.id: entry.string for entry in catalog if entry.id and not entry.fuzzy}


def write(code: str, ids: list[MessageId], known: dict[MessageId, MessageId]) -> None:
    catalog = Catalog(locale=code)
    for message in ids:
        catalog.add(message, known.get(message)).flags.clear()
    header = _HEADER.format(code=code, plural_forms=catalog.plural_forms)
    body = "".join(generate_po(catalog, omit_header=True, width=0)).rstrip()
    (LOCALES / f"{code}.po").write_text(f"{header}{body}\n", encoding="utf-8", newline="\n")


if __name__ == "__main__":
    messages = extract()
    for language in LANGUAGES:
        write(language, messages, read(language))
        missing = sum(not all(forms(text)) for text in read(language).values())
        print(f"{language}.po: {len(messages)} messages, {missing} to translate")
