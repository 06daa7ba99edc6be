"""Ricochet Robots. `board.py` opens with the glossary."""
