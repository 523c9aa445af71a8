"""The plant's records."""

import sqlalchemy as sa
from alembic import op

revision = "0001"
down_revision = None

KEY = sa.Text().with_variant(sa.Text(collation="C"), "postgresql")


def upgrade() -> None:
    op.create_table(
        "changes",
        sa.Column("id", sa.Integer, nullable=False),
        sa.Column("at", sa.DateTime, nullable=False),
        sa.Column("actor", sa.Text, nullable=False),
        sa.Column("action", sa.Text, nullable=False),
        sa.Column("subject", sa.Text, nullable=False),
        sa.Column("subject_id", sa.Text),
        sa.Column("details", sa.JSON, nullable=False),
        sa.PrimaryKeyConstraint("id", name="pk_changes"),
    )
    op.create_index("ix_changes_subject_id", "changes", ["subject_id"])
    op.create_table(
        "customers",
        sa.Column("id", KEY, nullable=False),
        sa.Column("name", sa.Text),
        sa.Column("address", sa.Text),
        sa.Column("contact", sa.Text),
        sa.Column("approval_number", sa.Text),
        sa.Column("search", sa.Text, nullable=False),
        sa.PrimaryKeyConstraint("id", name="pk_customers"),
    )
    op.create_table(
        "plans",
        sa.Column("id", sa.Integer, nullable=False),
        sa.Column("state", sa.Text, nullable=False),
        sa.Column("date", sa.Date, nullable=False),
        sa.Column("ontology_version", sa.Text, nullable=False),
        sa.Column("profit", sa.BigInteger, nullable=False),
        sa.Column("standing_costs", sa.BigInteger, nullable=False),
        sa.Column("outcome", sa.JSON, nullable=False),
        sa.Column("settings", sa.JSON, nullable=False),
        sa.Column("created_at", sa.DateTime, nullable=False),
        sa.Column("created_by", sa.Text, nullable=False),
        sa.Column("committed_at", sa.DateTime),
        sa.Column("committed_by", sa.Text),
        sa.Column("reversed_at", sa.DateTime),
        sa.Column("reversed_by", sa.Text),
        sa.Column("reversal_reason", sa.Text),
        sa.PrimaryKeyConstraint("id", name="pk_plans"),
        sqlite_autoincrement=True,
    )
    op.create_index("ix_plans_date", "plans", ["date"])
    op.create_table(
        "plant",
        sa.Column("id", sa.Integer, autoincrement=False, nullable=False),
        sa.Column("revision", sa.Text, nullable=False),
        sa.Column("settings", sa.JSON, nullable=False),
        sa.PrimaryKeyConstraint("id", name="pk_plant"),
    )
    op.create_table(
        "products",
        sa.Column("id", KEY, nullable=False),
        sa.Column("name", sa.Text),
        sa.Column("status", sa.Text, nullable=False),
        sa.Column("suggestion", sa.JSON),
        sa.Column("confirmation", sa.JSON),
        sa.Column("confirmed_at", sa.DateTime),
        sa.Column("confirmed_by", sa.Text),
        sa.Column("search", sa.Text, nullable=False),
        sa.PrimaryKeyConstraint("id", name="pk_products"),
    )
    op.create_index("ix_products_status", "products", ["status"])
    op.create_table(
        "recalls",
        sa.Column("id", sa.Integer, nullable=False),
        sa.Column("lot", sa.Text),
        sa.Column("barcode", sa.Text),
        sa.Column("box", sa.Text),
        sa.Column("supplier", sa.Text),
        sa.Column("reason", sa.Text, nullable=False),
        sa.Column("created_at", sa.DateTime, nullable=False),
        sa.Column("created_by", sa.Text, nullable=False),
        sa.Column("lifted_at", sa.DateTime),
        sa.Column("lifted_by", sa.Text),
        sa.Column("lifting_reason", sa.Text),
        sa.PrimaryKeyConstraint("id", name="pk_recalls"),
    )
    op.create_table(
        "warehouses",
        sa.Column("id", KEY, nullable=False),
        sa.Column("storage_cost", sa.BigInteger),
        sa.Column("sorting_penalty", sa.BigInteger),
        sa.Column("processing_cost", sa.BigInteger),
        sa.Column("search", sa.Text, nullable=False),
        sa.PrimaryKeyConstraint("id", name="pk_warehouses"),
    )
    op.create_table(
        "boxes",
        sa.Column("id", KEY, nullable=False),
        sa.Column("warehouse", KEY),
        sa.Column("search", sa.Text, nullable=False),
        sa.ForeignKeyConstraint(["warehouse"], ["warehouses.id"], name="fk_boxes_warehouse"),
        sa.PrimaryKeyConstraint("id", name="pk_boxes"),
    )
    op.create_index("ix_boxes_warehouse", "boxes", ["warehouse"])
    op.create_table(
        "deliveries",
        sa.Column("plan", sa.Integer, nullable=False),
        sa.Column("output", sa.Integer, autoincrement=False, nullable=False),
        sa.Column("order_id", KEY, nullable=False),
        sa.Column("customer", KEY),
        sa.Column("destination", sa.Text),
        sa.Column("mass_g", sa.BigInteger, nullable=False),
        sa.Column("as_planned", sa.JSON, nullable=False),
        sa.Column("composition", sa.JSON, nullable=False),
        sa.ForeignKeyConstraint(
            ["plan"], ["plans.id"], name="fk_deliveries_plan", ondelete="CASCADE"
        ),
        sa.PrimaryKeyConstraint("plan", "output", name="pk_deliveries"),
    )
    op.create_index("ix_deliveries_customer", "deliveries", ["customer"])
    op.create_index("ix_deliveries_order_id", "deliveries", ["order_id"])
    op.create_table(
        "materials",
        sa.Column("id", sa.Integer, nullable=False),
        sa.Column("digest", KEY, nullable=False),
        sa.Column("barcode", KEY),
        sa.Column("stated", sa.JSON, nullable=False),
        sa.Column("facts", sa.JSON, nullable=False),
        sa.Column("category", KEY),
        sa.Column("category_order", KEY),
        sa.ForeignKeyConstraint(["barcode"], ["products.id"], name="fk_materials_barcode"),
        sa.PrimaryKeyConstraint("id", name="pk_materials"),
        sa.UniqueConstraint("digest", name="uq_materials_digest"),
    )
    op.create_index("ix_materials_barcode", "materials", ["barcode"])
    op.create_table(
        "orders",
        sa.Column("id", KEY, nullable=False),
        sa.Column("customer", KEY),
        sa.Column("wanted", sa.JSON, nullable=False),
        sa.Column("destination", sa.Text),
        sa.Column("quantity_g", sa.BigInteger, nullable=False),
        sa.Column("surplus_g", sa.BigInteger),
        sa.Column("income", sa.BigInteger, nullable=False),
        sa.Column("deadline", sa.Date),
        sa.Column("late_penalty", sa.BigInteger, nullable=False),
        sa.Column("served_by", sa.Integer),
        sa.Column("search", sa.Text, nullable=False),
        sa.ForeignKeyConstraint(["customer"], ["customers.id"], name="fk_orders_customer"),
        sa.ForeignKeyConstraint(["served_by"], ["plans.id"], name="fk_orders_served_by"),
        sa.PrimaryKeyConstraint("id", name="pk_orders"),
    )
    op.create_index("ix_orders_customer", "orders", ["customer"])
    op.create_index("ix_orders_served_by", "orders", ["served_by"])
    op.create_table(
        "plan_boxes",
        sa.Column("plan", sa.Integer, nullable=False),
        sa.Column("box", KEY, nullable=False),
        sa.Column("warehouse", KEY),
        sa.Column("count", sa.BigInteger, nullable=False),
        sa.Column("mass_g", sa.BigInteger, nullable=False),
        sa.Column("streams", sa.JSON, nullable=False),
        sa.ForeignKeyConstraint(
            ["plan"], ["plans.id"], name="fk_plan_boxes_plan", ondelete="CASCADE"
        ),
        sa.PrimaryKeyConstraint("plan", "box", name="pk_plan_boxes"),
    )
    op.create_table(
        "plan_documents",
        sa.Column("plan", sa.Integer, nullable=False),
        sa.Column("problem", sa.LargeBinary, nullable=False),
        sa.Column("answer", sa.LargeBinary, nullable=False),
        sa.ForeignKeyConstraint(
            ["plan"], ["plans.id"], name="fk_plan_documents_plan", ondelete="CASCADE"
        ),
        sa.PrimaryKeyConstraint("plan", name="pk_plan_documents"),
    )
    op.create_table(
        "plan_lines",
        sa.Column("plan", sa.Integer, nullable=False),
        sa.Column("article", KEY, nullable=False),
        sa.Column("output", sa.Integer, autoincrement=False, nullable=False),
        sa.Column("box", KEY, nullable=False),
        sa.Column("count", sa.BigInteger, nullable=False),
        sa.Column("mass_g", sa.BigInteger, nullable=False),
        sa.Column("category", KEY),
        sa.Column("verdict", sa.Text),
        sa.Column("as_planned", sa.JSON, nullable=False),
        sa.ForeignKeyConstraint(
            ["plan"], ["plans.id"], name="fk_plan_lines_plan", ondelete="CASCADE"
        ),
        sa.PrimaryKeyConstraint("plan", "article", "output", name="pk_plan_lines"),
    )
    op.create_index("ix_plan_lines_article", "plan_lines", ["article"])
    op.create_index("ix_plan_lines_box", "plan_lines", ["box"])
    op.create_table(
        "articles",
        sa.Column("id", KEY, nullable=False),
        sa.Column("box", KEY, nullable=False),
        sa.Column("material", sa.Integer, nullable=False),
        sa.Column("name", sa.Text),
        sa.Column("supplier", sa.Text),
        sa.Column("lot", sa.Text),
        sa.Column("lot_key", KEY),
        sa.Column("supplier_key", KEY),
        sa.Column("mass_g", sa.BigInteger, nullable=False),
        sa.Column("mass_stated", sa.Boolean, nullable=False),
        sa.Column("count", sa.BigInteger, nullable=False),
        sa.Column("received", sa.BigInteger, nullable=False),
        sa.Column("delivered", sa.BigInteger, server_default="0", nullable=False),
        sa.Column("recalled", sa.Boolean, server_default="0", nullable=False),
        sa.Column("available_from", sa.Date),
        sa.Column("best_before", sa.Date),
        sa.Column("use_by", sa.Date),
        sa.Column("expires", sa.Date),
        sa.Column("analysis", sa.Text),
        sa.Column("storage_cost", sa.BigInteger),
        sa.Column("sorting_penalty", sa.BigInteger),
        sa.Column("processing_cost", sa.BigInteger),
        sa.Column("search", sa.Text, nullable=False),
        sa.CheckConstraint("count >= 0 AND delivered >= 0", name=op.f("ck_articles_counts")),
        sa.ForeignKeyConstraint(["box"], ["boxes.id"], name="fk_articles_box"),
        sa.ForeignKeyConstraint(["material"], ["materials.id"], name="fk_articles_material"),
        sa.PrimaryKeyConstraint("id", name="pk_articles"),
    )
    op.create_index("ix_articles_box", "articles", ["box"])
    op.create_index("ix_articles_expires", "articles", ["expires", "count"])
    op.create_index("ix_articles_lot_key", "articles", ["lot_key"])
    op.create_index(
        "ix_articles_totals",
        "articles",
        ["material", "recalled", "available_from", "best_before", "use_by", "count", "mass_g"],
    )
    op.create_table(
        "holds",
        sa.Column("recall", sa.Integer, nullable=False),
        sa.Column("article", KEY, nullable=False),
        sa.ForeignKeyConstraint(
            ["article"], ["articles.id"], name="fk_holds_article", ondelete="CASCADE"
        ),
        sa.ForeignKeyConstraint(["recall"], ["recalls.id"], name="fk_holds_recall"),
        sa.PrimaryKeyConstraint("recall", "article", name="pk_holds"),
    )
    op.create_index("ix_holds_article", "holds", ["article"])
    op.execute("INSERT INTO plant (id, revision, settings) VALUES (1, 'new', '{}')")
