import pytest

from service.errors import BadInput
from service.settings import load_settings


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_the_environment_wins_over_the_file(tmp_path, monkeypatch, encoding):
    (tmp_path / "settings.toml").write_text("threads = 3\nmax_rows = 5\n", encoding=encoding)
    monkeypatch.setenv("SORT_DSS_HOME", str(tmp_path))
    monkeypatch.setenv("SORT_DSS_THREADS", "7")
    settings = load_settings()
    assert (settings.home, settings.threads, settings.max_rows) == (tmp_path, 7, 5)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("thread = 3", 'Did you mean "threads"'),
        ("threads = 0", "2 or more"),
        ("threads =", "line 1"),
        ("threads = 3\n# Qualità", "Line 2 is not UTF-8"),
    ],
)
def test_a_wrong_setting_is_named(tmp_path, text, words):
    (tmp_path / "settings.toml").write_text(text + "\n", encoding="cp1252")
    with pytest.raises(BadInput) as caught:
        load_settings(tmp_path)
    assert words in " ".join([caught.value.detail, *(e.detail for e in caught.value.errors)])
