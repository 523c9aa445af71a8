"""A label's nutrition table as a feed analysis, without the values that cannot be right."""

from collections.abc import Mapping
from decimal import Decimal

from service.barcodes.record import CARBOHYDRATES, NUTRIENTS
from service.barcodes.suggestion import Evidence

_STEP = Decimal("0.0001")
# Pure salt, chalk and phosphate hold no more. Such values are milligrams entered as grams.
_CEILINGS = {"sodium_100g": 40, "calcium_100g": 40, "phosphorus_100g": 27}
_MAIN = ("proteins_100g", "fat_100g", CARBOHYDRATES, "water_100g")
_CARBOHYDRATE_PARTS = ("sugars_100g", "starch_100g", "lactose_100g")
# Labels round each value, and some are scaled up from a small serving.
_LARGEST_SUM = 105
_ROUNDING = 1


def read_analysis(
    nutriments: Mapping[str, Decimal], *, by_volume: bool
) -> tuple[dict[str, Decimal], list[Evidence]]:
    plausible = _plausible(nutriments)
    analysis, evidence = {}, []
    for field, nutrient in NUTRIENTS.items():
        if field in plausible:
            value = Decimal(f"{abs(plausible[field]).quantize(_STEP).normalize():f}")
            analysis[nutrient] = value
            reason = "nutrient_by_volume" if by_volume else "nutrient"
            reason = "dietary_fibre" if nutrient == "crude_fibre" else reason
            evidence.append(Evidence("analysis", nutrient, reason, field, str(value)))
        elif field in nutriments:
            evidence.append(
                Evidence("analysis", nutrient, "implausible", field, str(nutriments[field]))
            )
    return analysis, evidence


def _plausible(nutriments: Mapping[str, Decimal]) -> dict[str, Decimal]:
    values = {
        field: value
        for field, value in nutriments.items()
        if 0 <= value <= _CEILINGS.get(field, 100)
    }
    if sum(values.get(field, 0) for field in _MAIN) > _LARGEST_SUM:
        return {}
    most = values.get(CARBOHYDRATES, 100) + _ROUNDING
    return {
        field: value
        for field, value in values.items()
        if field not in _CARBOHYDRATE_PARTS or value <= most
    }
