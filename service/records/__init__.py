"""The plant's records, and the use cases that read and change them."""

from service.records.log import change_log, log_change, plant_revision, revision_of
from service.records.plant import edit_plant, plant_settings
from service.records.problem import stored_problem
from service.records.registers.articles import Articles
from service.records.registers.base import Register
from service.records.registers.customers import Customers
from service.records.registers.orders import Orders, entered_orders, upsert_orders
from service.records.registers.places import Boxes, Warehouses
from service.records.registers.products import Products
from service.records.stock.reading import current_articles, entered_articles
from service.records.stock.upsert import upsert_articles
from service.records.suggestions import look_up_product, read_product_export, store_suggestions
from service.records.upserts import RowError, Upserted

warehouses = Warehouses()
boxes = Boxes()
customers = Customers()
articles = Articles()
orders = Orders()
products = Products()

__all__ = [
    "Register",
    "RowError",
    "Upserted",
    "articles",
    "boxes",
    "change_log",
    "current_articles",
    "customers",
    "edit_plant",
    "entered_articles",
    "entered_orders",
    "log_change",
    "look_up_product",
    "orders",
    "plant_revision",
    "plant_settings",
    "products",
    "read_product_export",
    "revision_of",
    "store_suggestions",
    "stored_problem",
    "upsert_articles",
    "upsert_orders",
    "warehouses",
]
