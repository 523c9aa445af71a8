"""The JSON API. Each module here that has `routes` is served."""

import pkgutil
from importlib import import_module

from flask import Flask


def register_api(app: Flask) -> None:
    for module in pkgutil.iter_modules(__path__, f"{__name__}."):
        if routes := getattr(import_module(module.name), "routes", None):
            app.register_blueprint(routes.blueprint)
