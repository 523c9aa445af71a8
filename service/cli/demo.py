"""The command that shows the service on a sample plant."""

import os
import sys
import threading
import webbrowser
from functools import partial

import click

from service.cli.serving import announce_address, port_option
from service.runtime import Runtime


@click.command()
@port_option
@click.option("--reset", is_flag=True, help="Throw away your changes to the sample plant.")
@click.pass_obj
def demo(runtime: Runtime, port: int, reset: bool) -> None:
    """Run the service on a sample plant, kept apart from real data."""
    from service import server
    from service.demo import demo_plant

    with demo_plant(runtime.settings, partial(click.echo, err=True), reset=reset) as sample:
        server.serve(sample, "127.0.0.1", port, _show)


def _show(address: str) -> None:
    announce_address(address)
    if sys.stdout.isatty() and _on_a_desktop():
        # Some browsers do not return until the page has loaded, and the server is not yet running.
        threading.Thread(target=webbrowser.open, args=(f"{address}/app/",), daemon=True).start()


def _on_a_desktop() -> bool:
    has_screen = sys.platform in ("win32", "darwin") or any(
        os.environ.get(name) for name in ("DISPLAY", "WAYLAND_DISPLAY")
    )
    return has_screen and "SSH_CONNECTION" not in os.environ


commands = [demo]
