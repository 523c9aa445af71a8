"""The fixed terms in which articles and orders are described."""

from kb.messages import pick, table

CONTENTS = (
    "milk",
    "egg",
    "honey",
    "rendered_fat",
    "non_ruminant_gelatine",
    "ruminant_gelatine",
    "meat",
    "fish",
    "cocoa",
    "fishmeal",
    "pap_pig",
    "pap_poultry",
    "pap_insect",
    "pap_ruminant",
)
FLAGS = (
    "raw",
    "dairy_product",
    "meat_contact",
    "catering",
    "international_catering",
    "household_waste",
    "spoiled",
    "foreign_body",
    "mixed_cat2",
    "packaged",
    "past_best_before",
    "past_use_by",
    "floor",
    "hygienised",
    "pressure_sterilised",
)
FEED_DESTINATIONS = (
    "ruminant",
    "pig",
    "poultry",
    "aquaculture",
    "other_farmed",
    "fur",
    "processed_petfood",
    "raw_petfood",
)
BIOGAS_DESTINATIONS = ("biogas_with_hygienisation", "biogas_without_hygienisation")
DESTINATIONS = FEED_DESTINATIONS + BIOGAS_DESTINATIONS
VERDICTS = ("allowed", "conditional", "forbidden", "unknown", "unchecked")


def label(term: str, lang: str = "en") -> str:
    """A content, flag, destination, verdict or condition of EU law, in words."""
    return pick(table("labels").get(term, {}), lang) or term.replace("_", " ")
