"""RFC 9457 problem JSON."""

from dataclasses import asdict
from http import HTTPStatus

from flask import Response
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


def problem_response(refusal: Refusal, status: int) -> Response:
    problem = ProblemDetails.of(refusal, status)
    return Response(problem.model_dump_json(exclude_none=True), status, mimetype=PROBLEM_JSON)


def _encodable(text: str) -> str:
    return text.encode(errors="replace").decode()
