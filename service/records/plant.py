"""The plant's own settings."""

from typing import Any, TypeVar

from pydantic import BaseModel
from sqlalchemy import Connection, select, update

from service.documents import shown, validate
from service.errors import BadInput
from service.i18n import _
from service.records.log import differences, revise
from service.records.queries import Row
from service.runtime import Runtime
from service.schemas.records import PlantSettings
from service.storage import reading, writing
from service.storage.tables import plant

Model = TypeVar("Model", bound=BaseModel)


def patched(model: type[Model], entered: Row, changes: Any) -> Model:
    """The record with these fields replaced. Null clears one."""
    if not isinstance(changes, dict):
        detail = _("Give an object with named fields, not %(value)s.", value=shown(changes))
        raise BadInput.at("", detail)
    fields = {**entered, **changes}
    kept = {k: v for k, v in fields.items() if v is not None or k not in model.model_fields}
    return validate(model, kept)


def settings_of(db: Connection) -> PlantSettings:
    return PlantSettings.model_validate(db.scalar(select(plant.c.settings)))


def plant_settings(runtime: Runtime) -> PlantSettings:
    with reading(runtime) as db:
        return settings_of(db)


def edit_plant(runtime: Runtime, changes: Any, actor: str) -> PlantSettings:
    with writing(runtime) as db:
        before = settings_of(db).model_dump()
        settings = patched(PlantSettings, before, changes)
        contact = settings.open_food_facts_contact or ""
        if settings.open_food_facts and not ("@" in contact and contact.isascii()):
            detail = _("Open Food Facts asks for a contact. Set an e-mail address in plain ASCII.")
            raise BadInput.at("/open_food_facts_contact", detail)
        if changed := differences(before, settings.model_dump()):
            db.execute(update(plant).values(settings=settings.model_dump(exclude_none=True)))
            revise(db, actor, "edit", "plant", **changed)
    return settings
