"""Failures of a barcode lookup."""

from service.errors import BadInput, Busy, Unavailable, Unreadable
from service.i18n import _


class InvalidBarcode(BadInput):
    """The text is not a barcode."""


class NotFood(BadInput):
    """The barcode belongs to cosmetics, pet food or other goods."""


class ExportError(Unreadable):
    """An export file cannot be read."""


class LookupFailed(Unavailable):
    """The live API gave no answer; the product may still exist."""


class RateLimited(LookupFailed):
    status = Busy.status

    def __init__(self, retry_after_s: int) -> None:
        detail = _(
            "Open Food Facts takes no more requests for now. Try again in %(seconds)s s, "
            "or use an export file.",
            seconds=retry_after_s,
        )
        super().__init__(detail, retry_after_s=retry_after_s)
        self.retry_after_s = retry_after_s
