import json
import re
from pathlib import Path

from service.settings import Settings

PAGE = Path(__file__).parents[2] / "docs" / "operations.md"


def default_of(field):
    return "" if field.is_required() or field.default is None else f"`{json.dumps(field.default)}`"


def test_the_manual_lists_every_setting_with_its_default():
    section = PAGE.read_text(encoding="utf-8").partition("\n## Settings\n")[2].partition("\n## ")[0]
    listed = re.findall(r"^\| `(\w+)` \| (.*?) \| .+ \|$", section, re.MULTILINE)
    fields = Settings.model_fields.items()
    assert sorted(listed) == sorted((name, default_of(field)) for name, field in fields)
