"""The sliding puzzle. solver/games/tiles/board.py has the glossary."""
