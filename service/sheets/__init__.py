"""Tables in files: CSV, XLSX and JSON, from bytes to rows and back."""

from service.sheets.writing import write_csv

__all__ = ["write_csv"]
