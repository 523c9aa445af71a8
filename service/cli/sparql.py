"""The command that runs a SPARQL query."""

from typing import BinaryIO

import click

from kb.sparql import GRAPH_FORMATS, TABLE_FORMATS, Formats
from service.documents import unknown_name
from service.graph import examples, run_query
from service.graph.querying import decode_query
from service.i18n import _
from service.runtime import Runtime


@click.command()
@click.argument("text", metavar="[QUERY]", required=False)
@click.option("--file", type=click.File("rb"), help="Read the query from a file, or - for input.")
@click.option("--example", metavar="NAME", help="Run an example. With no query, they are listed.")
@click.option(
    "--format",
    "name",
    type=click.Choice([*TABLE_FORMATS, *GRAPH_FORMATS]),
    help="Default: tsv, or turtle for a graph.",
)
@click.pass_obj
def sparql(
    runtime: Runtime, text: str | None, file: BinaryIO | None, example: str | None, name: str | None
) -> None:
    """Query the ontology, the stock and the orders."""
    known = {each.name: each for each in examples()}
    if sum(source is not None for source in (text, file, example)) != 1:
        listed = "".join(f"\n  {each.name:<18}{each.title}" for each in known.values())
        raise click.UsageError(_("Give one query: as text, with --file or --example.") + listed)
    if example is not None:
        if example not in known:
            raise click.BadParameter(unknown_name(example, list(known)), param_hint="--example")
        text = known[example].text
    if file is not None:
        text = decode_query(file.read())
    formats = Formats(TABLE_FORMATS.get(name or "tsv"), GRAPH_FORMATS.get(name or "turtle"))
    content = run_query(runtime, text or "", formats).content
    click.echo(content, nl=not content.endswith(b"\n"))


commands = [sparql]
