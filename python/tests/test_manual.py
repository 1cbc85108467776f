"""Runs the examples of the docstrings, the README and the manual."""

import doctest
import importlib
import pkgutil
import re
from pathlib import Path

import boost_tww
import matplotlib
import pytest

ROOT = Path(__file__).resolve().parents[2]


def test_docstrings():
    names = ["boost_tww", *(module.name for module in pkgutil.iter_modules(boost_tww.__path__, "boost_tww."))]
    results = [doctest.testmod(importlib.import_module(name)) for name in names]
    assert sum(result.attempted for result in results) > 0 == sum(result.failed for result in results)


@pytest.mark.parametrize("page", ["README.md", "docs/python.md", "docs/reference/least_distance.md", "docs/vertex_cover.md"])
def test_pages(page, tmp_path, monkeypatch):
    matplotlib.use("agg")
    monkeypatch.chdir(tmp_path)
    code = "\n".join(re.findall(r"(?ms)^```pycon\n(.*?)^```", (ROOT / page).read_text("utf-8")))
    test = doctest.DocTestParser().get_doctest(code, {}, page, page, 0)
    result = doctest.DocTestRunner(optionflags=doctest.NORMALIZE_WHITESPACE).run(test)
    assert result.attempted > 0 == result.failed
