"""Serves the application on waitress."""

import signal
import sys
import tempfile
import threading
from collections.abc import Callable

import waitress

from service.access import check_listening
from service.app import create_app
from service.children import warm_up
from service.errors import Unavailable
from service.i18n import _
from service.logs import configure_logs
from service.runtime import Runtime
from service.settings import MEGABYTE


def serve(runtime: Runtime, host: str, port: int, on_ready: Callable[[str], None]) -> None:
    """Runs until interrupted. `on_ready` is given the address once requests can be served."""
    settings = runtime.settings
    configure_logs(settings)
    check_listening(runtime, host)
    runtime.knowledge()
    # Large requests are spooled to disk, and all that is written belongs in the data folder.
    spool = settings.home / "tmp"
    spool.mkdir(exist_ok=True)
    tempfile.tempdir = str(spool)
    app = create_app(runtime)
    try:
        server = waitress.create_server(
            app,
            host=host,
            port=port,
            threads=settings.threads,
            ident="sort-dss",
            max_request_body_size=settings.max_upload_mb * MEGABYTE,
            # Lets a search notice that its caller has gone.
            channel_request_lookahead=1,
            # The access guard must see that a request came through a proxy.
            clear_untrusted_proxy_headers=False,
        )
    except (OSError, ValueError) as error:
        detail = _(
            "Cannot listen on %(host)s, port %(port)s: %(cause)s. Choose another with --port.",
            host=host,
            port=port,
            cause=getattr(error, "strerror", error),
        )
        raise Unavailable(detail) from error
    signal.signal(signal.SIGTERM, lambda _signal, _frame: sys.exit(0))
    threading.Thread(target=warm_up, args=(runtime,), daemon=True).start()
    address = f"[{host}]" if ":" in host else host
    on_ready(f"http://{address}:{getattr(server, 'effective_port', port)}")
    server.run()
