"""The Russian of the engine's messages, from the gettext catalogue in `locale/`."""

import functools

from mechrules.base.cache import cached
from mechrules.base.locations import PACKAGE


def _read() -> dict[str, dict[str, str]]:
    from babel.messages.pofile import read_po

    by_context: dict[str, dict[str, str]] = {}
    with (PACKAGE / "locale" / "ru.po").open("rb") as file:
        for item in read_po(file):
            if item.id:
                by_context.setdefault(item.context or "", {})[str(item.id)] = str(item.string)
    return by_context


@functools.cache
def _catalogue() -> dict[str, dict[str, str]]:
    """It is compiled into the cache, so that a checkout needs no build step."""
    return cached("messages", "ru", _read)


def in_russian(message: str, context: str = "") -> str:
    return _catalogue().get(context, {}).get(message) or message
