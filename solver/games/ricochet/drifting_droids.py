"""The text that players of DriftingDroids exchange."""

import base64
import binascii
import io
import re
import zlib

from solver.core.game import Json
from solver.formats.validation import whole
from solver.games.ricochet.board import LONGEST_SIDE, MOST_ROBOTS
from solver.messages.errors import InputError

MARK = re.compile(r"[\s>]*".join("!DriftingDroids"))  # A line may break anywhere in it.
SHORT_ID = re.compile(r"\b[0-9A-F]{4}\+[0-9A-F]{2}\+[0-9A-F]{8,10}\+[0-9A-F]{2}\b", re.IGNORECASE)
MOST_BYTES = 1 << 16  # The largest board, with a target on every cell, takes 11,000.

_TEXT = re.compile(r"!DriftingDroids_game!([0-9A-Fa-f]{8})!([A-Za-z0-9+/=]+)!")
_ANY_ROBOT, _TARGET_BYTES = 255, 6


def _unpack(text: str) -> bytes:
    found = _TEXT.findall(re.sub(r"[\s>\"',;]", "", text))  # An e-mail may have quoted its lines.
    if len(found) != 1:
        raise InputError("ricochet.error.droids_many" if found else "ricochet.error.droids_cut")
    [(checksum, data)] = found
    if zlib.crc32(data.encode()) != int(checksum, 16):
        raise InputError("ricochet.error.droids_checksum")
    try:
        packed = base64.b64decode(data, validate=True)
        stated = int.from_bytes(packed[:4], "big")
        content = zlib.decompressobj().decompress(packed[4:], MOST_BYTES + 1)
    except (binascii.Error, zlib.error):
        raise InputError("ricochet.error.droids_damaged") from None
    if max(stated, len(content)) > MOST_BYTES:
        raise InputError("ricochet.error.droids_large", limit=MOST_BYTES)
    if stated != len(content):
        raise InputError("ricochet.error.droids_damaged")
    return content


def board_json(text: str) -> Json:
    stream = io.BytesIO(_unpack(text))

    def take(count: int) -> bytes:
        if count < 0 or len(found := stream.read(count)) < count:
            raise InputError("ricochet.error.droids_damaged")
        return found

    def integer() -> int:
        return int.from_bytes(take(4), "big", signed=True)

    whole(take(1)[0], "version", 0, 0)
    width, height = (whole(integer(), name, 1, LONGEST_SIDE) for name in ("columns", "rows"))
    robots = [integer() for _ in range(whole(take(1)[0], "robots", 1, MOST_ROBOTS))]
    take(4)
    north, east, south, west = (take(width * height) for _ in range(4))
    take(integer() * _TARGET_BYTES)
    target, robot = integer(), take(2)[0]
    if target == -1:
        raise InputError("ricochet.error.droids_no_target")
    row_walls = [
        [column for column in range(1, width) if west[start + column] or east[start + column - 1]]
        for start in range(0, width * height, width)
    ]
    column_walls = [
        [
            row
            for row in range(1, height)
            if north[row * width + at] or south[(row - 1) * width + at]
        ]
        for at in range(width)
    ]
    return {
        "rows": height,
        "columns": width,
        "row_walls": row_walls,
        "column_walls": column_walls,
        "robots": [list(divmod(cell, width)) for cell in robots],
        "target": list(divmod(target, width)),
        "robot": None if robot == _ANY_ROBOT else robot,
    }
