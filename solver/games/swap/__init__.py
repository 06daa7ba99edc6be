"""The swap puzzle. solver/games/tiles/board.py has the glossary."""
