"""Serve the playground, and open it in a browser."""

import argparse
from pathlib import Path

from server.cli import console

DEFAULT_PORT = 8000


def _port(text: str) -> int:
    if not (text.isdecimal() and int(text) < 65536):
        raise argparse.ArgumentTypeError(f"a port is a number from 0 to 65535, not “{text}”")
    return int(text)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--host", default="127.0.0.1", help="the address to listen on (default: %(default)s)"
    )
    parser.add_argument(
        "--port", type=_port, help=f"default: {DEFAULT_PORT}, or the next free one; 0 for any"
    )
    parser.add_argument("--no-browser", action="store_true", help="do not open a browser")
    parser.add_argument(
        "--data-dir",
        metavar="DIR",
        type=Path,
        help="where the server keeps its files (default: your data folder)",
    )


def run(options: argparse.Namespace) -> int:
    from server.hosting import host  # The other commands start faster without the web stack.

    ports = range(DEFAULT_PORT, DEFAULT_PORT + 100) if options.port is None else [options.port]
    host(options.host, ports, options.data_dir, open_browser=not options.no_browser)
    return console.SUCCESS
