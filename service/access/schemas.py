"""Accounts and tokens, as the API takes and gives them."""

import datetime as dt
import re
import unicodedata
from typing import Annotated, Literal

from pydantic import AfterValidator, BaseModel, Field

from service.access.actors import Role
from service.i18n import _
from service.schemas.fields import Id, Input

_SHORTEST_PASSWORD = 8


def plain_name(name: str) -> str:
    """Names match whatever their case, and however their accents are encoded."""
    return unicodedata.normalize("NFKC", name.encode(errors="replace").decode()).strip().lower()


def _account_name(name: str) -> str:
    name = plain_name(name)
    if not re.fullmatch(r"\w[\w.@+-]{0,63}", name):
        raise ValueError(_("Give a name of up to 64 letters, digits and . @ + - _, with no space."))
    return name


def _password(password: str) -> str:
    if len(password) < _SHORTEST_PASSWORD:
        raise ValueError(
            _("Give a password of at least %(count)s characters.", count=_SHORTEST_PASSWORD)
        )
    return password


AccountName = Annotated[str, Field(max_length=64), AfterValidator(_account_name)]
Password = Annotated[str, Field(max_length=1000), AfterValidator(_password)]
Utc = Annotated[dt.datetime, AfterValidator(lambda moment: moment.replace(tzinfo=dt.UTC))]


class NewAccount(Input):
    name: AccountName
    role: Role
    password: Password


class AccountChange(Input):
    role: Role | None = None
    password: Password | None = None


class PasswordChange(Input):
    current_password: str = Field(max_length=1000)
    password: Password


class Account(BaseModel):
    name: str
    role: Role
    created_at: Utc


class AccountList(BaseModel):
    results: list[Account]


class Caller(BaseModel):
    name: str
    role: Role
    via: Literal["loopback", "session", "token"]


class NewToken(Input):
    account: AccountName
    name: Id = Field(description="What the token is for")
    role: Role | None = Field(None, description="Default: the account's, which it never exceeds")


class Token(BaseModel):
    id: int
    account: str
    name: str
    role: Role
    created_at: Utc


class IssuedToken(Token):
    token: str = Field(description="Shown this once")


class TokenList(BaseModel):
    results: list[Token]
