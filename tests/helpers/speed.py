"""Which tests `tests/run --quick` leaves out, told from what they use."""

import inspect
from functools import cache
from types import CodeType

SLOW_FOLDERS = {"browser"}
SLOW_FIXTURES = {"browser", "shared_site"}
TEX_HELPERS = "tests.helpers.latex"
TEX_PROGRAMS = {"pdflatex", "biber", "pdffonts", "pdfinfo", "pdftoppm", "pdftotext"}


def markers_for(item):
    fixtures = item._fixtureinfo.name2fixturedefs
    own = [each[-1].func for name, each in fixtures.items() if name != "shared_site"]
    functions = [item.function, *own]
    is_marked_out = item.path.parent.name in SLOW_FOLDERS or SLOW_FIXTURES & set(item.fixturenames)
    if is_marked_out or any(map(builds_a_site, functions)):
        yield "slow"
    if any(map(needs_tex, functions)):
        yield "tex"


def builds_a_site(function):
    return bool(_vocabulary(function) & {"build", "python build.py", "getfixturevalue"})


def needs_tex(function):
    return bool(_vocabulary(function) & {TEX_HELPERS, *TEX_PROGRAMS})


@cache
def _vocabulary(function):
    """The names, strings and modules in it, and in the tests' helpers that it calls."""
    vocabulary, seen, waiting = set(), set(), [getattr(function, "hypothesis", None), function]
    while waiting:
        found = waiting.pop()
        found = inspect.unwrap(getattr(found, "inner_test", found))
        if inspect.ismodule(found):
            vocabulary.add(found.__name__)
        elif inspect.isfunction(found) and found.__module__.startswith("tests."):
            if found in seen:
                continue
            seen.add(found)
            words = set(_words(found.__code__))
            vocabulary |= {found.__module__, *words}
            named = (found.__globals__.get(word) for word in words)
            waiting += [each for each in named if inspect.isroutine(each) or inspect.ismodule(each)]
    return vocabulary


def _words(constant):
    if isinstance(constant, CodeType):
        yield from constant.co_names
        yield from _words(constant.co_consts)
    elif isinstance(constant, tuple):
        for each in constant:
            yield from _words(each)
    elif isinstance(constant, str):
        yield constant
