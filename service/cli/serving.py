"""The commands that run the service."""

import click

from service.access import check_listening
from service.i18n import _
from service.runtime import Runtime

port_option = click.option(
    "--port",
    type=click.IntRange(0, 65535),
    default=8000,
    show_default=True,
    help="0: any free one.",
)


@click.command()
@click.option("--host", default="127.0.0.1", show_default=True, help="Others need accounts.")
@port_option
@click.pass_obj
def serve(runtime: Runtime, host: str, port: int) -> None:
    """Run the service, building the ontology first if there is none."""
    from service import server

    check_listening(runtime, host)
    announce_build(runtime)
    server.serve(runtime, host, port, announce_address)


@click.command()
@click.pass_obj
def worker(runtime: Runtime) -> None:
    """Run jobs from the queue that redis_url names."""
    from service import server

    announce_build(runtime)
    server.work(runtime, lambda: click.echo(_("Waiting for jobs (Ctrl-C stops it)")))


def announce_build(runtime: Runtime) -> None:
    if runtime.ontologies.current() is None:
        click.echo(_("Building the ontology. This happens once."), err=True)


def announce_address(address: str) -> None:
    click.echo(_("Serving on %(address)s (Ctrl-C stops it)", address=address))


commands = [serve, worker]
