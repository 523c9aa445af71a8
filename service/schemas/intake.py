"""Importing and exporting files."""

from typing import Annotated, Any, Literal

from pydantic import BaseModel, Field

from service.schemas.fields import Name, Query
from service.sheets import Encoding

FileKind = Literal["stock", "orders"]
FileFormat = Literal["csv", "xlsx", "json"]
DateOrder = Literal["dmy", "mdy", "ymd"]
_Headers = Annotated[list[Name], Field(max_length=500)]


class ImportOptions(Query):
    """But for `dry_run`, each is needed only when a message asks for it."""

    dry_run: bool = Field(False, description="Check the file and store nothing")
    decimal: Literal["point", "comma"] | None = Field(
        None, description="The decimal mark, which settles 1.500"
    )
    dates: DateOrder | None = Field(
        None, description="The order of day, month and year, which settles 03/04/2027"
    )
    entry_dates: DateOrder | None = Field(
        None, description="Turn dates back into the entry numbers that were typed, in this order"
    )
    unit: Literal["g", "kg", "t"] | None = Field(
        None, description="The unit of masses whose cell and header name none. Default: kg"
    )
    encoding: Encoding | None = Field(None, description="For text with no byte-order mark")
    sheet: Name | None = Field(None, description="The sheet, or the list in JSON, to read")
    column: _Headers = Field([], description="HEADER=FIELD: what a column holds")
    ignore: _Headers = Field([], description="The header of a column to leave out")
    delivery: Name | None = Field(
        None, description="A name that tells this file from an equal one, when rows have no id"
    )


class ImportedColumn(BaseModel):
    header: str
    field: str | None = Field(description="Null for a column that is left out")


class PreviewRow(BaseModel):
    line: int
    fields: dict[str, Any] = Field(description="As they are stored")
    category_name: str | None


class FileReading(BaseModel):
    """How a file was understood. A refusal of bad rows has these members too."""

    format: str
    encoding: str | None
    sheet: str | None
    header_line: int
    columns: list[ImportedColumn]
    rows: int
    preview: list[PreviewRow] = Field(description="The first sound rows")
    warnings: list[str]


class ImportReport(FileReading):
    dry_run: bool
    added: int
    changed: int
    unchanged: int


class ExportOptions(Query):
    format: FileFormat = "csv"
