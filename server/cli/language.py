"""Which language a command speaks: the one that `--lang` names, or else the user's locale."""

import os
import re
import sys
from collections.abc import Collection, Sequence
from contextlib import suppress
from pathlib import Path

from solver.messages.errors import InputError, excerpt
from solver.messages.strings import FALLBACK, read_strings, spoken

OPTION = "--lang"
_HERE = Path(__file__).parent
LANGUAGES = sorted(file.stem for file in _HERE.glob("locales/*.json"))


def _language_of(locale: str) -> str | None:
    """`fr`, for `FR`, `fr-CA` or `fr_FR.UTF-8`. None if Trieur does not have it."""
    tag = re.split(r"[-_.@]", locale.strip().lower())[0]
    return FALLBACK if tag in ("c", "posix") else tag if tag in LANGUAGES else None


def _system_locales() -> list[str]:
    """Windows and macOS keep the user's choice outside the environment."""
    if sys.platform == "win32":
        import ctypes
        import locale

        return [locale.windows_locale.get(ctypes.windll.kernel32.GetUserDefaultUILanguage(), "")]
    if sys.platform == "darwin":
        import plistlib

        with suppress(OSError, ValueError, KeyError, RuntimeError):
            preferences = Path.home() / "Library/Preferences/.GlobalPreferences.plist"
            return list(plistlib.loads(preferences.read_bytes())["AppleLanguages"])
    return []


def locale_language() -> str:
    """LANGUAGE lists preferences. Of the other variables, the first that is set decides."""
    values = [os.environ.get(name) for name in ("LC_ALL", "LC_MESSAGES", "LANG")]
    others = [value for value in values if value][:1] or _system_locales()
    locales = [*os.environ.get("LANGUAGE", "").split(":"), *others]
    return next(filter(None, map(_language_of, locales)), FALLBACK)


def named_language(name: str) -> str:
    if not (language := _language_of(name)):
        raise InputError("error.unknown_language", found=excerpt(name), known=", ".join(LANGUAGES))
    return language


def take_language(
    arguments: Sequence[str], spared: Collection[str] = ()
) -> tuple[str | None, list[str]]:
    """What the last `--lang` names, and the other arguments. It stays if its value is `spared`.

    Argparse never sees the option: the help needs the language before it is built, and `--l` must
    go on meaning `--like` or `--largest`.
    """
    language, others, words = None, [], iter(arguments)
    for word in words:
        option, equals, value = word.partition("=")
        if word == "--":
            others += [word, *words]
        elif option != OPTION:
            others.append(word)
        elif not (value := value if equals else next(words, "")) or value.startswith("-"):
            raise InputError("error.no_language", known=", ".join(LANGUAGES))
        elif value in spared:
            others += [option, value]
        else:
            language = value
    return language, others


def translations(prefix: str, language: str) -> dict[str, str]:
    """The strings under `prefix`, by their English."""
    english, own = (read_strings(_HERE, each) for each in (FALLBACK, language))
    return {english[key]: text for key, text in own.items() if key.startswith(prefix)}


def metavar(name: str, language: str | None = None) -> str:
    return translations("cli.metavar.", language or spoken()).get(name, name)
