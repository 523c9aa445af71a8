"""The editions of the Catalogue, and the acts that carry them."""

from dataclasses import dataclass

from regulation.errors import RegulationError
from regulation.model import EDITIONS, Act


@dataclass(frozen=True)
class Edition:
    name: str
    act: Act
    applies_from: str  # YYYYMMDD, as in the CELEX number of a consolidated text

    @property
    def consolidated_celex(self) -> str:
        return f"02013R0068-{self.applies_from}"


_TITLE = (
    "Commission Regulation (EU) No 68/2013 on the Catalogue of feed materials, "
    "as amended by Regulation (EU) "
)
KNOWN_EDITIONS = {
    "2022": Edition(
        "2022",
        Act("32022R1104", _TITLE + "2022/1104", "http://data.europa.eu/eli/reg/2022/1104/oj"),
        "20220724",
    ),
    "2017": Edition(
        "2017",
        Act("32017R1017", _TITLE + "2017/1017", "http://data.europa.eu/eli/reg/2017/1017/oj"),
        "20170711",
    ),
}


def edition_named(name: str) -> Edition:
    if name not in KNOWN_EDITIONS:
        raise RegulationError(f"There is no edition {name!r}. Choose {' or '.join(EDITIONS)}.")
    return KNOWN_EDITIONS[name]
