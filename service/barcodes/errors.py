"""Failures of a barcode lookup. Their text is fit for the user."""

from service.i18n import _


class InvalidBarcode(Exception):
    """The text is not a barcode."""


class ExportError(Exception):
    """An export file cannot be read."""


class NotFood(Exception):
    """The barcode belongs to cosmetics, pet food or other goods."""


class LookupFailed(Exception):
    """The live API gave no answer; the product may still exist."""


class RateLimited(LookupFailed):
    def __init__(self, retry_after_s: int) -> None:
        super().__init__(
            _(
                "Open Food Facts takes no more requests for now. Try again in %(seconds)s s, "
                "or use an export file.",
                seconds=retry_after_s,
            )
        )
        self.retry_after_s = retry_after_s
