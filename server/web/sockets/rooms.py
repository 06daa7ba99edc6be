"""Rooms over the socket: joining, taking one's seat, and leading the class."""

from server.web.sockets.client import Client
from solver.core.game import Json


def join(client: Client, message: Json) -> Json:
    fields = (message.get(name) for name in ("code", "nickname", "invite"))
    return client.services.door.join(client, *fields)


def enter(client: Client, message: Json) -> Json:
    seat = client.services.door.seat(message.get("code"), message.get("secret"))
    return client.services.hall.seat(client, seat)


def lead(client: Client, message: Json) -> None:
    client.services.hall.lead(client, message)


def leave(client: Client, _: Json) -> None:
    client.services.hall.unseat(client)
