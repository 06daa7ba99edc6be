"""Errors and locale strings: what Trieur tells its users, in each language."""
