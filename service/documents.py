"""Reads JSON and checks it against a model, with errors that say where and how to mend."""

import json
import types
from collections.abc import Iterable, Iterator, Mapping, Sequence
from difflib import get_close_matches
from typing import Annotated, Any, TypeVar, Union, get_args, get_origin

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from service.errors import MOST_ERRORS, BadInput, FieldError, Unreadable, pointer_to
from service.i18n import N_, _

Model = TypeVar("Model", bound=BaseModel)

_NUMBER = N_("Give a number, such as 2.5, not %(value)s.")
_WHOLE = N_("Give a whole number, not %(value)s.")
_OBJECT = N_("Give an object with named fields, not %(value)s.")
_SWITCH = N_("Give true or false, not %(value)s.")
_ADVICE = {
    "missing": N_("This field is required. Add it."),
    "greater_than": N_("Give a number above %(gt)s, not %(value)s."),
    "greater_than_equal": N_("Give %(ge)s or more, not %(value)s."),
    "less_than_equal": N_("Give %(le)s or less, not %(value)s."),
    "float_type": _NUMBER,
    "float_parsing": _NUMBER,
    "finite_number": _NUMBER,
    "int_type": _WHOLE,
    "int_parsing": _WHOLE,
    "int_from_float": _WHOLE,
    "bool_type": _SWITCH,
    "bool_parsing": _SWITCH,
    "string_type": N_("Give text in quotes, not %(value)s."),
    "string_too_short": N_("This text is empty or too short."),
    "string_too_long": N_("Give at most %(max_length)s characters."),
    "string_pattern_mismatch": N_("%(value)s holds a character that is not allowed here."),
    "list_type": N_("Give a list in square brackets, not %(value)s."),
    "dict_type": _OBJECT,
    "model_type": _OBJECT,
    "too_short": N_("This list names nothing. Add an item, or leave the field out."),
    "too_long": N_("Give at most %(max_length)s items."),
}


def read_json(content: bytes) -> Any:
    try:
        return json.loads(content, object_pairs_hook=_without_repeats)
    except json.JSONDecodeError as error:
        place = {"line": error.lineno, "column": error.colno, "cause": error.msg}
        raise Unreadable(
            _("The JSON is broken at line %(line)s, column %(column)s: %(cause)s.", **place)
        ) from error
    except UnicodeDecodeError as error:
        line = content.count(b"\n", 0, error.start) + 1
        detail = _("Line %(line)s is not UTF-8 text. Save the file as UTF-8.", line=line)
        raise Unreadable(detail) from error
    except RecursionError as error:
        raise Unreadable(_("The JSON is nested far deeper than any request.")) from error
    except ValueError as error:
        raise Unreadable(_("The JSON holds a number with thousands of digits.")) from error


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    members = dict(pairs)
    if len(members) < len(pairs):
        name = pairs[next(repeats(name for name, _value in pairs))][0]
        detail = _("The field %(name)s stands twice in one object. Keep one.", name=shown(name))
        raise Unreadable(detail)
    return members


def repeats(names: Iterable[str]) -> Iterator[int]:
    """The positions of names that came before."""
    seen = set()
    for index, name in enumerate(names):
        if name in seen:
            yield index
        seen.add(name)


def validate(model: type[Model], document: Any) -> Model:
    try:
        return model.model_validate(document)
    except ValidationError as error:
        raise BadInput.of(field_errors(error, model)) from error


def validate_rows(
    model: type[Model], rows: Iterable[Any], name: str, errors: list[FieldError]
) -> Iterator[tuple[int, Model]]:
    """One row at a time, so that a million rows never stand in memory as models or as errors."""
    check = model.__pydantic_validator__.validate_python
    for index, row in enumerate(rows):
        try:
            yield index, check(row)
        except ValidationError as error:
            errors += field_errors(error, model, pointer_to(name, index))
        if len(errors) >= MOST_ERRORS:
            return


def field_errors(
    error: ValidationError, model: type[BaseModel], under: str = ""
) -> list[FieldError]:
    return [
        FieldError(
            under + pointer_to(*(step for step in fault["loc"] if step != "[key]")),
            _advice(fault, model),
        )
        for fault in error.errors(include_url=False)[:MOST_ERRORS]
    ]


def unknown_name(name: str, known: Sequence[str]) -> str:
    nearest = get_close_matches(name[:100].lower(), known, n=1)
    if nearest:
        return _(
            "%(name)s is unknown. Did you mean %(nearest)s?",
            name=shown(name),
            nearest=shown(nearest[0]),
        )
    return _(
        "%(name)s is unknown. Choose from: %(known)s.", name=shown(name), known=", ".join(known)
    )


def shown(value: object) -> str:
    """A user's value, short enough to quote in a message."""
    if isinstance(value, list):
        return "[…]"
    if isinstance(value, Mapping):
        return "{…}"
    text = json.dumps(value, ensure_ascii=False, default=str)
    text = text.encode(errors="replace").decode()
    return text if len(text) <= 80 else text[:79] + "…"


def _advice(fault: ErrorDetails, model: type[BaseModel]) -> str:
    context = fault.get("ctx", {})
    if fault["type"] == "value_error":
        return str(context["error"])
    if fault["type"] == "extra_forbidden":
        return unknown_name(str(fault["loc"][-1]), _fields_at(model, fault["loc"][:-1]))
    if fault["type"] in ("literal_error", "enum"):
        known = context["expected"].replace(" or ", ", ").replace("'", "").split(", ")
        value = fault["input"]
        return unknown_name(value if isinstance(value, str) else shown(value), known)
    if fault["type"] in _ADVICE:
        bounds = {name: f"{v:.15g}" if isinstance(v, float) else v for name, v in context.items()}
        return _(_ADVICE[fault["type"]], **{**bounds, "value": shown(fault["input"])})
    return fault["msg"] + "."


def _fields_at(model: type[BaseModel], steps: tuple[int | str, ...]) -> list[str]:
    kind: Any = model
    for step in steps:
        fields = getattr(kind, "model_fields", None)
        kind = _bare(fields[step].annotation if fields else get_args(kind)[-1])
    return [field.alias or name for name, field in kind.model_fields.items()]


def _bare(kind: Any) -> Any:
    """The type without its annotations and its `| None`."""
    while get_origin(kind) in (Annotated, Union, types.UnionType):
        kind = get_args(kind)[0]
    return kind
