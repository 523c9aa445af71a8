"""The plant manager's pages, under /app/."""

from flask import Flask

from regulation import LANGUAGES
from service.access import use_log_in_page
from service.i18n import translations
from service.web import pages, shell, templating
from service.web.shell import refusal_page

__all__ = ["install_pages", "refusal_page", "warm_pages"]


def install_pages(app: Flask) -> None:
    """Call it before the guard is installed, so that the guard refuses in the chosen language."""
    templating.set_up(app)
    shell.set_up(app)
    for blueprint in pages.BLUEPRINTS:
        app.register_blueprint(blueprint)
    use_log_in_page(app, "accounts.log_in")


def warm_pages(app: Flask) -> None:
    """Does at the start what would otherwise slow down each page's first visit."""
    for name in app.jinja_env.list_templates():
        app.jinja_env.get_template(name)
    for code in LANGUAGES:
        translations(code)
