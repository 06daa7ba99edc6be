"""Users' own algorithms: Python files and functions, and programs in any language."""
