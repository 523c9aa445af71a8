"""The walk through mixed text and elements, which both formats share."""

from abc import ABC, abstractmethod

from regulation.documents.content import Cell
from regulation.documents.flow import Flow
from regulation.documents.limits import Budget
from regulation.documents.markup import Element


class Reader(ABC):
    def __init__(self, place: str, budget: Budget) -> None:
        self._place = place
        self._budget = budget

    def cell(self, element: Element) -> Cell:
        flow = Flow()
        self._children(element, flow)
        return flow.cell()

    @abstractmethod
    def _element(self, element: Element, flow: Flow) -> None: ...

    def _children(self, element: Element, flow: Flow) -> None:
        flow.write(element.text)
        for child in element:
            self._element(child, flow)
            flow.write(child.tail)

    def _at(self, element: Element) -> str:
        return f"{self._place}, line {element.sourceline}"
