import pytest

from kb.vocabulary import CONTENTS
from service.barcodes.ingredients import lexicon
from service.barcodes.phrases import load
from tests.service.barcodes.helpers import suggestion_for

# Ingredient list | contents | traces
LISTS = """
Wheat flour, water, salt | |
Sugar, whey powder, free range eggs, honey | milk egg honey |
Farina, BURRO, tuorlo d'uovo, acciughe | milk egg fish |
Harina, LECHE, huevo, jamón, atún | milk egg meat fish |
Farine, crème, jaune d’Œuf, lardons | milk egg meat |
Zucker, Vollmilchpulver, Hühnereigelb, Süßmolkenpulver | milk egg |
Wasser, Alaska-Seelachsfilet, Hähnchenbrustfleisch, Salz | fish meat |
Zucker, Kakao_butter_, _Milch_eiweiß | cocoa milk |
_Latte_parzialmente scremato, zucchero | milk |
Water, coconut milk, peanut butter, butternut, eggplant, cream of tartar | |
Sucre, lait de coco, beurre de cacao | cocoa |
Zucker, Kokosmilch, Milchsäure, Fruchtfleisch, Eiweißarmes Mehl | |
Riso, funghi porcini, brodo vegetale, sale | |
Sugar, coconut, milk | milk |
Sugar, coconut milk chocolate | milk cocoa |
Rice, salt. Dairy-free. No egg or milk. | |
Farine de riz, sel. Sans lait ni œufs. | |
Harina de arroz, sal. Sin leche. | |
Farina di riso, sale. Senza latte né uova. | |
Reismehl, Salz. Milchfrei, ohne Ei. | |
Leche sin lactosa, azúcar | milk |
Lactose-free milk, sugar | milk |
Egg free-range, salt | egg |
Flour, sugar. May contain milk and egg. | | milk egg
Farina, zucchero. Può contenere tracce di latte. | | milk
Harina, azúcar. Puede contener huevo. Contiene leche. | milk | egg
Farine, sucre. Fabriqué dans un atelier qui utilise du poisson. | | fish
Mehl, Zucker. Kann Spuren von Ei enthalten. | | egg
Flour, oats (may contain milk), egg | egg | milk
Flour, milk. May contain milk. | milk |
Flour, may contain soy, pork, salt | meat |
Flour, fat (may contain one or more of: butter, palm oil) | milk |
Sugar, gelatine | ruminant_gelatine |
Azúcar, grenetina | ruminant_gelatine |
Zucker, Speisegelatine | ruminant_gelatine |
Sugar, beef gelatin | ruminant_gelatine |
Sugar, gelatine (pork) | non_ruminant_gelatine |
Sucre, gélatine de porc | non_ruminant_gelatine |
Sugar, pork gelatine, gelatine | non_ruminant_gelatine ruminant_gelatine |
Sugar, gelatine (pork, beef) | ruminant_gelatine meat |
Sugar, pregelatinised starch | |
Wheat flour, lard, salt | rendered_fat |
Farine de blé, lard, sel | meat |
Sugar, lemon rind, water | |
Rind, Wasser, Salz | meat |
Potatoes, salt, chicken flavour | meat |
"""


@pytest.mark.parametrize("line", LISTS.strip().splitlines())
def test_ingredient_lists(line):
    text, contains, traces = line.split("|")
    suggestion = suggestion_for(text, lang="en")
    assert suggestion.contains == set(contains.split())
    assert suggestion.traces == set(traces.split())


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        (None, "no_ingredients"),
        ("  ", "no_ingredients"),
        ("see pack", "unreadable_ingredients"),
        ("Water, varkensvlees, zout", "unreadable_ingredients"),
        ("Farinha de trigo, água, sal, frango, açúcar", "unreadable_ingredients"),
        ("Flour, sugar, filling (water, salt", "cut_short"),
        ("Flour, sugar,", "cut_short"),
    ],
)
def test_without_a_usable_list_the_contents_are_unknown(text, reason):
    suggestion = suggestion_for(text, "biscuits", allergens_tags=["en:milk"])
    assert suggestion.contains is None
    reasons = {(each.value, each.reason) for each in suggestion.evidence}
    assert {("", reason), ("milk", "allergen")} <= reasons


def test_tags_add_to_the_text():
    suggestion = suggestion_for(
        "Flour, salt",
        ingredients_tags=["en:flour", "en:coconut-milk", "en:acacia-honey", "en:animal-protein"],
        allergens_tags=["en:crustaceans", "it:latte-di-pecora"],
        traces_tags=["en:eggs", "en:nuts"],
    )
    assert suggestion.contains == {"honey", "fish", "milk"}
    assert suggestion.traces == {"egg"}


def test_ingredient_tags_are_a_list_too():
    assert suggestion_for(ingredients_tags=["en:sugar", "en:e428"]).contains == {
        "ruminant_gelatine"
    }


def test_a_parent_tag_does_not_unname_the_gelatine():
    suggestion = suggestion_for("Sugar, pork gelatine", ingredients_tags=["en:gelatin"])
    assert suggestion.contains == {"non_ruminant_gelatine"}


def test_every_language_of_the_record_is_read():
    assert suggestion_for("Water, salt", ingredients_text_de="Wasser, Speck").contains == {"meat"}


def test_name_and_category_catch_what_a_faulty_list_omits():
    assert suggestion_for("Water, salt", product_name="Tuna salad").contains == {"fish"}
    assert suggestion_for("Water, salt", "meats").contains == {"meat"}
    assert suggestion_for("Water, salt", "it:salumi").contains == {"meat"}
    assert suggestion_for("Water, soy", product_name="Vegan chicken").contains == set()
    assert suggestion_for("Water, pork", product_name="Vegan chicken").contains == {"meat"}


def test_an_animal_ingredient_that_only_open_food_facts_saw_leaves_the_contents_unknown():
    verdict = {"ingredients_analysis_tags": ["en:non-vegetarian"]}
    assert suggestion_for("Water, salt, milk, reindeer", **verdict).contains is None
    assert suggestion_for("Water, sugar, carmine", **verdict).contains == set()


def test_evidence_quotes_the_label_as_written():
    evidence = suggestion_for("Süßstoff, Weißmehl, BŒUF séché").evidence
    [meat] = [each for each in evidence if each.value == "meat"]
    assert (meat.field, meat.sentence) == ("ingredients_text", "The ingredients include “BŒUF”.")


def test_the_mapping_uses_the_vocabulary_of_the_law():
    words, tags = lexicon(), load("tags.toml")
    terms = {*words.words, *words.phrases, *tags["ingredients"], *tags["categories"]}
    terms.update(*words.own_words.values())
    assert terms - set(CONTENTS) == {"gelatine", "additive", "raw"}
