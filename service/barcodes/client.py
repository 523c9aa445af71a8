"""Open Food Facts' live API, within its rate limit and behind a disk cache."""

import json
import time
from collections.abc import Callable
from http import HTTPStatus
from importlib.metadata import version
from pathlib import Path
from typing import TYPE_CHECKING, Any

from service.barcodes.barcode import normalise_barcode
from service.barcodes.errors import LookupFailed, NotFood, RateLimited
from service.barcodes.pacing import Pacer, read_json, write_json
from service.barcodes.record import API_FIELDS, Record
from service.i18n import _

if TYPE_CHECKING:
    import httpx

BASE_URL = "https://world.openfoodfacts.org"

_DAY_S = 86_400
_KEEP_FOUND_S = 30 * _DAY_S
_KEEP_NOT_FOUND_S = _DAY_S
_DEFAULT_PAUSE_S = 60
_LONGEST_PAUSE_S = 3600
_NOT_FOOD = {"product_type": "other"}


class OpenFoodFacts:
    """Clients that share `cache_dir` share one rate limit, in any thread or process.

    `contact` is an e-mail address for the User-Agent, which Open Food Facts asks of every client.
    """

    def __init__(
        self,
        cache_dir: Path,
        *,
        contact: str,
        base_url: str = BASE_URL,
        timeout_s: float = 10,
        clock: Callable[[], float] = time.time,
        sleep: Callable[[float], None] = time.sleep,
    ) -> None:
        contact = contact.strip()
        if not (contact and contact.isascii() and contact.isprintable()):
            raise LookupFailed(
                _("Open Food Facts asks for a contact. Set an e-mail address in plain ASCII.")
            )
        self._user_agent = f"sort-dss/{version('sort-dss')} ({contact})"
        self._base_url = base_url.rstrip("/")
        self._timeout_s = timeout_s
        self._cache_dir = cache_dir
        self._clock = clock
        self._pacer = Pacer(cache_dir / "reads.json", clock, sleep)

    def lookup(
        self, barcode: str, *, refresh: bool = False, max_wait_s: float = 65
    ) -> Record | None:
        """The product, or None if Open Food Facts does not know it.

        Waits for its turn under the rate limit, or raises RateLimited if that would take longer
        than `max_wait_s`. Raises NotFood for other goods, and LookupFailed for any failure.
        """
        barcode = normalise_barcode(barcode)
        try:
            product = self._product(barcode, refresh, max_wait_s)
        except OSError as error:
            raise LookupFailed(
                _("The cache of Open Food Facts cannot be written: %(cause)s", cause=error)
            ) from error
        if product is None:
            return None
        if (product.get("product_type") or "food") != "food":
            raise NotFood(
                _("Open Food Facts does not list %(barcode)s as a food.", barcode=barcode)
            )
        return Record.from_product({**product, "code": barcode})

    def _product(self, barcode: str, refresh: bool, max_wait_s: float) -> dict[str, Any] | None:
        file = self._cache_dir / "products" / f"{barcode}.json"
        match None if refresh else read_json(file):
            case {"read_at": float() | int() as read_at, "product": dict() | None as cached}:
                keep_s = _KEEP_NOT_FOUND_S if cached is None else _KEEP_FOUND_S
                if 0 <= self._clock() - read_at < keep_s:
                    return cached
        self._pacer.take_turn(max_wait_s)
        product = self._read_reply(self._get(barcode))
        write_json(file, {"read_at": self._clock(), "product": product})
        return product

    def _get(self, barcode: str) -> "httpx.Response":
        import httpx

        # The server does not split the field list at escaped commas, so it is not a parameter.
        url = f"{self._base_url}/api/v2/product/{barcode}?fields={','.join(API_FIELDS)}"
        try:
            return httpx.get(url, headers={"User-Agent": self._user_agent}, timeout=self._timeout_s)
        except (httpx.HTTPError, httpx.InvalidURL) as error:
            raise LookupFailed(
                _(
                    "Open Food Facts could not be reached (%(cause)s). "
                    "Try again later, or use an export file.",
                    cause=str(error) or type(error).__name__,
                )
            ) from error

    def _read_reply(self, reply: "httpx.Response") -> dict[str, Any] | None:
        status = reply.status_code
        if status in (HTTPStatus.TOO_MANY_REQUESTS, HTTPStatus.SERVICE_UNAVAILABLE):
            asked = reply.headers.get("Retry-After", "")
            pause_s = min(int(asked), _LONGEST_PAUSE_S) if asked.isdecimal() else _DEFAULT_PAUSE_S
            self._pacer.pause(pause_s)
            raise RateLimited(pause_s)
        if _leads_to_sister_site(reply):
            return _NOT_FOOD
        # A bare 404 may come from a wrong base URL, so only the API's own reply means "unknown".
        match status, _json(reply):
            case HTTPStatus.OK, {"product": dict() as product}:
                return product
            case HTTPStatus.OK | HTTPStatus.NOT_FOUND, {"status": 0, **body}:
                other_type = "different product type" in str(body.get("status_verbose"))
                return _NOT_FOOD if other_type else None
        raise LookupFailed(
            _(
                "The reply from Open Food Facts (HTTP %(status)s) is not a product. "
                "Check the address that is set for it, or try again later.",
                status=status,
            )
        )


def _leads_to_sister_site(reply: "httpx.Response") -> bool:
    sites = ("openbeautyfacts.", "openpetfoodfacts.", "openproductsfacts.")
    return reply.is_redirect and any(site in reply.headers.get("Location", "") for site in sites)


def _json(reply: "httpx.Response") -> object:
    try:
        return json.loads(reply.content)
    except ValueError:
        return None
