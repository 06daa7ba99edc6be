"""The part of a game that makes puzzles from settings."""

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from typing import Any, Generic

from solver.core.rules import Puzzle
from solver.formats.limits import Limits
from solver.formats.validation import choice, whole
from solver.messages.errors import InputError, excerpt


class Seeding(ABC, Generic[Puzzle]):
    """The same settings must give the same puzzle in every release."""

    name: str
    settings: Mapping[str, Any]  # of a seeded puzzle, in command-line order, with their defaults
    flags: Sequence[str] = ()  # the settings that are 0 or 1
    # Settings that take a name. The first is the usual one, and is left out of a puzzle's settings,
    # so that adding such a setting changes no link and no saved game.
    choices: Mapping[str, Sequence[str]] = {}
    variants: Sequence[str] = ()  # the settings that also apply to a puzzle from a file
    required_settings = 0  # how many of them the command line needs
    daily: Mapping[str, Any] | None = None  # the daily puzzle's settings; its seed is the date
    smallest_size = 2  # for a benchmark
    worth_preparing: Sequence[Mapping[str, Any]] = ()  # a server builds their tables as it starts

    @property
    def opening(self) -> Mapping[str, Any]:
        """The settings of the page's first puzzle."""
        return self.settings

    def settings_from(self, given: Any) -> dict[str, Any]:
        """All the settings, in their order, from those that a user gave."""
        known = [*self.settings, *self.choices]
        for name in given.keys() - set(known) if isinstance(given, Mapping) else [given]:
            raise InputError("error.unknown_setting", found=excerpt(name), known=", ".join(known))
        settings: dict[str, Any] = {
            name: whole(given.get(name, usual), name) for name, usual in self.settings.items()
        }
        for name, names in self.choices.items():
            if (chosen := choice(given.get(name, names[0]), name, names)) != names[0]:
                settings[name] = chosen
        return settings

    def require_variant(self, variant: Mapping[str, Any]) -> None:
        for name in variant.keys() - set(self.variants):
            raise InputError("error.no_variant", name=name, game=self.name)

    @abstractmethod
    def generate(self, settings: Mapping[str, Any], limits: Limits) -> Puzzle:
        """Raises InputError if a setting is out of range, the size included."""

    def require_settings(self, settings: Mapping[str, Any], limits: Limits) -> None:
        """Raise InputError if `generate` would. A game that is slow to generate says so sooner."""
        self.generate(settings, limits)

    def bench_settings(self, size: int, seed: int, options: Mapping[str, Any]) -> dict[str, int]:
        """The settings of a benchmark's puzzle of side `size`."""
        wanted = {"rows": options.get("rows") or size, "columns": size, "size": size, "seed": seed}
        known = {name: value for name, value in wanted.items() if name in self.settings}
        return self.settings_from({**known, **options.get("variant", {})})
