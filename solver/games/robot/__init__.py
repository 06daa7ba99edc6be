"""The Sorting Robot. `grid.py` opens with the glossary."""
