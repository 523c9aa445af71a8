"""Any EU act, in Formex or EUR-Lex XHTML, as paragraphs and tables of plain text."""

from regulation.documents.content import Cell, Document, Row, Table
from regulation.documents.sources import read_documents

__all__ = ["Cell", "Document", "Row", "Table", "read_documents"]
