"""Making sheets with the page's own modules, in an embedded JavaScript engine."""

from collections.abc import Callable

from dukpy import JSInterpreter, JSRuntimeError

from server.computing.answers import answer
from server.web.languages import page_strings
from server.web.template import STATIC, catalogue
from solver.core.game import Json
from solver.messages.errors import TrieurError
from solver.messages.strings import fill_in, number


def make_sheets(request: Json, language: str, on_progress: Callable[[float], None]) -> Json:
    """static/headless/sheet.js describes the request. What comes back may be a worded `problem`."""
    sheets: Json = {}
    # The engine would turn these into its own errors, Ctrl-C included.
    escaped: list[BaseException] = []

    def ask(kind: str, message: Json) -> Json:
        try:
            return {"answer": answer(kind, message)}
        except TrieurError as error:
            return {"error": error.to_json()}
        except BaseException as error:
            escaped.append(error)
            raise

    start = {"language": language, "strings": page_strings(STATIC, language)}
    offered: dict[str, Callable[..., object]] = {
        "start": lambda: start | {"catalogue": catalogue(), "request": request},
        "ask": ask,
        "number": lambda value, tag: number(value, ",", tag),
        "plural": lambda value, tag: fill_in("{n|one|other}", {"n": value}, tag),
        "progress": on_progress,
        "finish": sheets.update,
    }
    engine = JSInterpreter()
    engine.loader.register_path(STATIC)  # Its package.json says that these are ES modules.
    for name, function in offered.items():
        engine.export_function(name, function)
    try:
        engine.run(STATIC / "headless" / "sheet.js")
    except JSRuntimeError:
        if escaped:
            raise escaped[0] from None
        raise
    return sheets
