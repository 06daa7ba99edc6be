"""`trieur serve`."""

import argparse
import re
from pathlib import Path

from server.cli import console
from solver.messages.errors import InputError
from solver.messages.strings import t

DEFAULT_PORT = 8000


def _port(text: str) -> int:
    if not (text.isdecimal() and int(text) < 65536):
        raise argparse.ArgumentTypeError(t("cli.serve.bad_port", found=text))
    return int(text)


def _public_url(text: str) -> str:
    if not re.fullmatch(r"https?://[\w.:\[\]-]+(/[\w./~%-]*)?", text, re.ASCII):
        example = "https://example.org/trieur/"
        raise argparse.ArgumentTypeError(t("cli.serve.bad_url", example=example, found=text))
    return text.rstrip("/") + "/"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--host", metavar="ADDRESS", default="127.0.0.1", help=t("cli.serve.host"))
    parser.add_argument("--port", type=_port, help=t("cli.serve.port", port=DEFAULT_PORT))
    parser.add_argument("--no-browser", action="store_true", help=t("cli.serve.no_browser"))
    parser.add_argument("--course", metavar="FOLDER", type=Path, help=t("cli.serve.course"))
    parser.add_argument("--data-dir", metavar="DIR", type=Path, help=t("cli.serve.data_dir"))
    parser.add_argument(
        "--public-url", metavar="URL", type=_public_url, help=t("cli.serve.public_url")
    )


def run(options: argparse.Namespace) -> int:
    from server.web.hosting import host  # The other commands start faster without the web stack.

    if options.course and not options.course.is_dir():
        raise InputError("course.error.no_folder").at(file=str(options.course))
    ports = range(DEFAULT_PORT, DEFAULT_PORT + 100) if options.port is None else [options.port]
    host(
        options.host,
        ports,
        options.data_dir,
        public_url=options.public_url,
        open_browser=not options.no_browser,
        course=options.course,
    )
    return console.SUCCESS
