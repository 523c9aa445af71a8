from service.barcodes import Record, suggest


def suggestion_for(text=None, categories="", **fields):
    tags = [tag if ":" in tag else f"en:{tag}" for tag in categories.split()]
    product = {"code": "4006381333931", "ingredients_text": text, "categories_tags": tags}
    return suggest(Record.from_product(product | fields))
