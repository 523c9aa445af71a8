"""Small problems in the JSON form that users post."""


def article(name, box="B1", category="1.1.1", kg=10, **more):
    return {"id": name, "box": box, "category": category, "quantity_kg": kg, **more}


def order(name, category="1.1.1", kg=10, income=100, **more):
    return {"id": name, "category": category, "quantity_kg": kg, "income": income, **more}


def problem(articles, orders, plant=None, **more):
    plant = {"outputs": 5, "surplus_kg": 0} | (plant or {})
    return {"date": "2027-03-01", "plant": plant, "articles": articles, "orders": orders, **more}


def deliveries(day):
    return {o.id: {pick["id"]: pick["count"] for pick in o.articles} for o in day.orders}
