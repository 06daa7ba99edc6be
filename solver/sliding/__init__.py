"""The sliding puzzle. solver/tiles/board.py has the glossary."""
