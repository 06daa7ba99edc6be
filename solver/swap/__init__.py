"""The swap puzzle. solver/tiles/board.py has the glossary."""
