"""A sample plant, kept in a folder of its own and away from the real database and queue."""

import datetime as dt
import shutil
from collections.abc import Callable, Iterator
from contextlib import ExitStack, closing, contextmanager
from pathlib import Path

from filelock import FileLock, Timeout

from service import records
from service.demo.filling import fill
from service.errors import Conflict
from service.i18n import _
from service.runtime import Runtime
from service.schemas.records import ChangeFilter
from service.settings import Settings

__all__ = ["demo_plant"]


@contextmanager
def demo_plant(real: Settings, say: Callable[[str], None], *, reset: bool) -> Iterator[Runtime]:
    """The plant is made anew each day, unless somebody has changed it."""
    home = real.home / "demo"
    apart = {"home": home, "database_url": None, "redis_url": None, "rule_files": (), "proxies": 0}
    settings, stamp, today = real.model_copy(update=apart), home / "made.txt", dt.date.today()
    home.mkdir(parents=True, exist_ok=True)
    with ExitStack() as held:
        try:
            held.enter_context(FileLock(home / "demo.lock", timeout=0))
        except Timeout as error:
            raise Conflict(_("The demo is already running. Stop it first.")) from error
        made_on, _space, changes = _read(stamp).partition(" ")
        is_old = made_on != str(today)
        if reset or not made_on or (is_old and changes == _changes(settings)):
            say(_("Making the sample plant. This takes a moment."))
            stamp.unlink(missing_ok=True)
            _empty(home)
            with closing(Runtime(settings)) as runtime:
                fill(runtime, today)
            stamp.write_text(f"{today} {_changes(settings)}", encoding="utf-8")
        elif is_old:
            say(_("Your changes to the sample plant are kept. Use --reset for a fresh one."))
        yield held.enter_context(closing(Runtime(settings)))


def _read(stamp: Path) -> str:
    return stamp.read_text(encoding="utf-8") if stamp.exists() else ""


def _changes(settings: Settings) -> str:
    with closing(Runtime(settings)) as runtime:
        return str(records.change_log(runtime, ChangeFilter(per_page=1)).total)


def _empty(home: Path) -> None:
    for path in home.iterdir():
        if path.name in ("ontology", "demo.lock"):
            continue
        if path.is_dir() and not path.is_symlink():
            shutil.rmtree(path)
        else:
            path.unlink()
