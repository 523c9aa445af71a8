import pytest

from regulation import Change, RegulationError, diff_catalogues, load_catalogue
from regulation.diff import compare_names

MOVES = {"2.20.2": "13.1.19", "4.1.14": "13.2.11", "12.2.1": "12.3.1"}


def test_the_editions_differ_as_published():
    changes = diff_catalogues(load_catalogue(["it", "en"], "2017"), load_catalogue(["it", "en"]))
    assert changes.language == "en"
    assert (len(changes.added), len(changes.removed)) == (37 - 3, 19 - 3)
    assert {change.old_number: change.new_number for change in changes.moved} == MOVES
    assert Change("2.22.3", "Hemp oil", "2.22.3", "Hemp seed oil") in changes.renamed
    assert [change.new_number for change in changes.processes] == ["70"]
    renamed = {change.old_number for change in changes.renamed}
    assert "3.11.10" in renamed  # gained a synonym
    assert not renamed & {"1.8.1", "1.12.12", "2.14.2", "4.1.15", "7.12.2"}  # punctuation alone


def test_a_catalogue_does_not_differ_from_itself():
    assert not diff_catalogues(load_catalogue(["en", "fr"]), load_catalogue(["fr"]))


def test_a_shared_language_is_needed():
    with pytest.raises(RegulationError, match="a language that both have"):
        diff_catalogues(load_catalogue(["en"]), load_catalogue(["fr"]))


def test_a_name_that_takes_over_another_number_has_moved():
    assert compare_names({"1": "Rye", "2": "Oats"}, {"1": "Spelt", "2": "Rye"}) == (
        Change("1", "Rye", "2", "Rye"),
        Change("2", "Oats", None, None),
        Change(None, None, "1", "Spelt"),
    )


def test_dropped_numbers_name_their_successors_in_both_directions():
    new, old = load_catalogue(["de"]).dropped, load_catalogue(["de"], "2017").dropped
    assert (len(new), len(old)) == (19, 37)
    assert {number: to for number, to in new.items() if to} == MOVES
    assert {to: number for number, to in old.items() if to} == MOVES
