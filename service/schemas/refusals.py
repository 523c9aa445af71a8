"""RFC 9457 problem JSON."""

from dataclasses import asdict
from http import HTTPStatus

from pydantic import BaseModel, ConfigDict, Field

from service.errors import Refusal

PROBLEM_JSON = "application/problem+json"


class BadField(BaseModel):
    pointer: str = Field(description="A JSON Pointer into the request")
    detail: str
    line: int | None = None
    column: str | None = None


class ProblemDetails(BaseModel):
    model_config = ConfigDict(extra="allow")

    type: str = "about:blank"
    title: str
    status: int
    detail: str
    errors: list[BadField] | None = None

    @classmethod
    def of(cls, refusal: Refusal, status: int | None = None) -> "ProblemDetails":
        status = status or refusal.status
        return cls.model_validate(
            refusal.facts
            | {
                "title": HTTPStatus(status).phrase,
                "status": status,
                "detail": _encodable(refusal.detail),
                "errors": [asdict(error) for error in refusal.errors] or None,
            }
        )


def _encodable(text: str) -> str:
    return text.encode(errors="replace").decode()
