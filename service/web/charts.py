"""The geometry of the charts. Templates turn it into SVG."""

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from service.schemas.drafts import BoxFlow, SavedPlan, Stream

_MOST_BOXES = 12
_COLOURS = 8
# The flow's columns: boxes, the sorter's two sides, and outputs.
_LEFT, _SORTER_IN, _SORTER_OUT, _RIGHT = 176, 400, 440, 660
_TOP, _BANDS_HEIGHT, _GAP = 36, 250, 8
_BOX_ROW, _OUTPUT_ROW = 16, 36


@dataclass(frozen=True)
class Node:
    top: float
    height: float

    @property
    def middle(self) -> float:
        return round(self.top + self.height / 2, 1)


@dataclass(frozen=True)
class Band:
    path: str
    output: int | None


@dataclass(frozen=True)
class Flow:
    height: float
    boxes: list[tuple[BoxFlow, Node]]
    # How many boxes the last one stands for, when it has no id.
    others: int
    sorter: Node
    outputs: list[tuple[Stream, Node]]
    bands: list[Band]


def colour(output: int | None) -> str:
    return "back" if output is None else f"c{(output - 1) % _COLOURS + 1}"


def flow(plan: SavedPlan) -> Flow | None:
    """Boxes, the sorter and its outputs, joined by bands as wide as their mass."""
    boxes = _heaviest(plan.flow)
    outputs = _summed([stream for box in boxes for stream in box.streams])
    if not outputs:
        return None
    scale = _BANDS_HEIGHT / sum(stream.quantity_kg for stream in outputs)
    sides = [
        ([box.quantity_kg * scale for box in boxes], _BOX_ROW),
        ([stream.quantity_kg * scale for stream in outputs], _OUTPUT_ROW),
    ]
    height = max(sum(max(size, row) + _GAP for size in sizes) for sizes, row in sides)
    left, right = (_column(sizes, row, height) for sizes, row in sides)
    sorter = Node(round(_TOP + (height - _BANDS_HEIGHT) / 2, 1), _BANDS_HEIGHT)
    bands, inlet, outlet = [], sorter.top, sorter.top
    for box, node in zip(boxes, left, strict=True):
        start = node.top
        for stream in _summed(box.streams):
            width = stream.quantity_kg * scale
            bands.append(Band(_band(_LEFT, start, _SORTER_IN, inlet, width), stream.output))
            start, inlet = start + width, inlet + width
    for stream, node in zip(outputs, right, strict=True):
        width = stream.quantity_kg * scale
        bands.append(Band(_band(_SORTER_OUT, outlet, _RIGHT, node.top, width), stream.output))
        outlet += width
    return Flow(
        height=round(height + _TOP + _GAP),
        boxes=list(zip(boxes, left, strict=True)),
        others=plan.boxes_opened - sum(box.box is not None for box in boxes),
        sorter=sorter,
        outputs=list(zip(outputs, right, strict=True)),
        bands=bands,
    )


def _heaviest(boxes: list[BoxFlow]) -> list[BoxFlow]:
    ranked = sorted(boxes, key=lambda box: (box.box is None, -box.quantity_kg))
    if len(ranked) > _MOST_BOXES + 1:
        rest = ranked[_MOST_BOXES:]
        together = BoxFlow(
            box=None,
            warehouse=None,
            count=sum(box.count for box in rest),
            quantity_kg=sum(box.quantity_kg for box in rest),
            streams=_summed([stream for box in rest for stream in box.streams]),
        )
        ranked = [*ranked[:_MOST_BOXES], together]
    return sorted(ranked, key=lambda box: (box.box is None, _main_output(box)))


def _main_output(box: BoxFlow) -> int:
    delivered = [stream for stream in box.streams if stream.output]
    return max(((stream.quantity_kg, stream.output or 0) for stream in delivered), default=(0, 0))[
        1
    ]


def _summed(streams: list[Stream]) -> list[Stream]:
    """One stream for each output, with the way back last."""
    alike = defaultdict(list)
    for stream in streams:
        alike[stream.output].append(stream)
    return [
        Stream(
            output=output,
            count=sum(stream.count for stream in alike[output]),
            quantity_kg=sum(stream.quantity_kg for stream in alike[output]),
        )
        for output in sorted(alike, key=lambda output: output or math.inf)
    ]


def _column(sizes: list[float], row: float, height: float) -> list[Node]:
    """Each node has at least a row to itself, so that its label has room."""
    rooms = [max(size, row) for size in sizes]
    gap = (height - sum(rooms)) / len(rooms)
    nodes, top = [], _TOP + gap / 2
    for size, room in zip(sizes, rooms, strict=True):
        nodes.append(Node(round(top + (room - size) / 2, 1), round(max(size, 1), 1)))
        top += room + gap
    return nodes


def _band(left: float, start: float, right: float, end: float, width: float) -> str:
    bend, width = (left + right) / 2, max(width, 0.6)
    low_start, low_end = start + width, end + width
    return (
        f"M{left} {start:.1f}C{bend} {start:.1f} {bend} {end:.1f} {right} {end:.1f}"
        f"V{low_end:.1f}C{bend} {low_end:.1f} {bend} {low_start:.1f} {left} {low_start:.1f}Z"
    )


@dataclass(frozen=True)
class Block:
    """One series' share of a column."""

    series: int
    value: float
    top: float
    height: float


@dataclass(frozen=True)
class Column:
    middle: float
    blocks: list[Block]
    labelled: bool


@dataclass(frozen=True)
class Columns:
    width: float
    columns: list[Column]
    # Each is a value and its height on the chart.
    ticks: list[tuple[float, float]]


_PLOT_LEFT, _PLOT_WIDTH, _PLOT_TOP, _PLOT_HEIGHT = 70, 480, 12, 200
_MOST_LABELS = 7


def columns(stacks: Sequence[Sequence[float]]) -> Columns:
    """Stacked columns on a scale of round numbers that includes zero."""
    totals = [0, *map(sum, stacks)]
    step = _round_step((max(totals) - min(totals)) / 4 or 1)
    low, high = math.floor(min(totals) / step), math.ceil(max(totals) / step)
    high = max(high, low + 1)

    def level(value: float) -> float:
        return round(_PLOT_TOP + _PLOT_HEIGHT * (high - value / step) / (high - low), 1)

    room, drawn = _PLOT_WIDTH / len(stacks), []
    for index, stack in enumerate(stacks):
        blocks, base = [], 0.0
        for series, value in enumerate(stack):
            top, bottom = sorted((level(base), level(base + value)))
            blocks.append(Block(series, value, top, round(bottom - top, 1)))
            base += value
        labelled = index % math.ceil(len(stacks) / _MOST_LABELS) == 0
        drawn.append(Column(round(_PLOT_LEFT + room * (index + 0.5), 1), blocks, labelled))
    ticks = [(tick * step, level(tick * step)) for tick in range(low, high + 1)]
    return Columns(round(min(room * 0.7, 44), 2), drawn, ticks)


def _round_step(least: float) -> float:
    power = 10.0 ** math.floor(math.log10(least))
    return next(power * factor for factor in (1, 2, 5, 10) if power * factor >= least)
