"""The plant manager's pages, under /app/."""

from flask import Flask

from service.access import use_log_in_page
from service.web import pages, shell, templating
from service.web.shell import refusal_page

__all__ = ["install_pages", "refusal_page"]


def install_pages(app: Flask) -> None:
    """Call it before the guard is installed, so that the guard refuses in the chosen language."""
    templating.set_up(app)
    shell.set_up(app)
    for blueprint in pages.BLUEPRINTS:
        app.register_blueprint(blueprint)
    use_log_in_page(app, "accounts.log_in")
