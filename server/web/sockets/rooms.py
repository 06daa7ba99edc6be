"""Rooms over the socket: joining, entering, and leading the class."""

from server.web.sockets.client import Client
from solver.core.game import Json


def join(client: Client, message: Json) -> Json:
    fields = (message.get(name) for name in ("code", "nickname", "invite"))
    return client.services.admission.join(client, *fields)


def enter(client: Client, message: Json) -> Json:
    membership = client.services.admission.identify(message.get("code"), message.get("secret"))
    return client.services.presence.enter(client, membership)


def lead(client: Client, message: Json) -> None:
    client.services.presence.lead(client, message)


def leave(client: Client, _: Json) -> None:
    client.services.presence.leave(client)
