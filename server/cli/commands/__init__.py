"""The commands, by what people come to do.

A new one is a name here, a module with `add_arguments` and `run`, and strings in ../locales/:
`cli.NAME.about` is its line in `trieur --help`. Its help and its output come from `t`, which speaks
`options.lang`. A metavar is translated if it is under `cli.metavar`.
"""

GROUPS = {
    "play": ("serve", "solve", "explain"),
    "teach": ("course", "sheet", "kit", "mark", "publish"),
    "measure": ("check", "bench"),
}
RARE = ("generate", "algorithms", "tables")  # `trieur --help` only names these.
COMMANDS = (*(name for names in GROUPS.values() for name in names), *RARE)
