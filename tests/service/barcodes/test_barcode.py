import pytest

from service.barcodes import InvalidBarcode, has_valid_check_digit, normalise_barcode


@pytest.mark.parametrize(
    ("typed", "normal"),
    [
        ("034000470693", "0034000470693"),
        ("34000470693", "0034000470693"),
        ("00034000470693", "0034000470693"),
        (" 4 006381-333931\n", "4006381333931"),
        ("96385074", "96385074"),
        ("0000096385074", "96385074"),
        ("1234", "00001234"),
        ("14006381333938", "14006381333938"),
    ],
)
def test_every_spelling_has_one_form(typed, normal):
    assert normalise_barcode(typed) == normal


@pytest.mark.parametrize("typed", ["", "000", "abc", "4.00638E+12", "../1", "١٢٣", "9" * 25])
def test_other_text_is_refused(typed):
    with pytest.raises(InvalidBarcode, match="not a barcode"):
        normalise_barcode(typed)


@pytest.mark.parametrize("barcode", ["96385074", "034000470693", "4006381333931", "14006381333938"])
def test_only_one_check_digit_is_valid(barcode):
    candidates = [barcode[:-1] + digit for digit in "0123456789"]
    assert [each for each in candidates if has_valid_check_digit(each)] == [barcode]
