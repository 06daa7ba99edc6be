"""The ways in: the command line, the HTTP routes and the socket events."""

from pathlib import Path

from solver.messages.strings import add_strings

add_strings(Path(__file__).parent)
