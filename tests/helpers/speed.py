"""Which tests `tests/run --quick` leaves out, told from what they use."""

import inspect
from functools import cache
from types import CodeType

SLOW_FOLDERS = {"browser"}
SLOW_FIXTURES = {"browser", "default_site"}
TEX_HELPERS = "tests.helpers.latex"
TEX_PROGRAMS = {"pdflatex", "biber", "pdffonts", "pdfinfo", "pdftoppm", "pdftotext"}


def markers_for(item):
    if item.path.parent.name in SLOW_FOLDERS or SLOW_FIXTURES & set(item.fixturenames):
        yield "slow"
    fixtures = [each[-1].func for each in item._fixtureinfo.name2fixturedefs.values()]
    if any(map(needs_tex, [item.function, *fixtures])):
        yield "tex"


@cache
def needs_tex(function):
    """Whether it, or a helper that it calls, names one of the programs or their helpers."""
    seen, waiting = set(), [getattr(function, "hypothesis", None), function]
    while waiting:
        found = waiting.pop()
        found = inspect.unwrap(getattr(found, "inner_test", found))
        if inspect.ismodule(found) and found.__name__ == TEX_HELPERS:
            return True
        if not inspect.isfunction(found) or found in seen:
            continue
        seen.add(found)
        if not found.__module__.startswith("tests."):
            continue
        words = set(_words(found.__code__))
        if found.__module__ == TEX_HELPERS or words & TEX_PROGRAMS:
            return True
        named = (found.__globals__.get(word) for word in words)
        waiting += [each for each in named if inspect.isroutine(each) or inspect.ismodule(each)]
    return False


def _words(constant):
    if isinstance(constant, CodeType):
        yield from constant.co_names
        yield from _words(constant.co_consts)
    elif isinstance(constant, tuple):
        for each in constant:
            yield from _words(each)
    elif isinstance(constant, str):
        yield constant
