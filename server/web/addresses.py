"""Where the server can be reached, from this machine and from the students'."""

import ipaddress
import re
import socket
from dataclasses import dataclass

import psutil

_ANY_ADDRESS = ("0.0.0.0", "::", "")
_VIRTUAL = re.compile(r"docker|br-|bridge|v(eth|irbr|mnet|mware|irtualbox|box)|u?tun|tap|wg", re.I)


def is_loopback(host: str) -> bool:
    try:
        return ipaddress.ip_address(host.removeprefix("::ffff:")).is_loopback
    except ValueError:
        return host == "localhost"


def _network_hosts() -> list[str]:
    """The likeliest first: virtual and self-assigned ones rarely reach a classroom."""
    states = psutil.net_if_stats()
    found = [
        (bool(_VIRTUAL.match(name)), address.address.startswith("169.254."), address.address)
        for name, addresses in psutil.net_if_addrs().items()
        if name in states and states[name].isup
        for address in addresses
        if address.family == socket.AF_INET and not is_loopback(address.address)
    ]
    return [host for *_, host in sorted(found)]


@dataclass(frozen=True)
class Addresses:
    host: str = "127.0.0.1"
    port: int = 8000
    public_url: str | None = None  # behind a reverse proxy

    def _url(self, host: str) -> str:
        return f"http://{f'[{host}]' if ':' in host else host}:{self.port}/"

    def own(self) -> str:
        return self._url("127.0.0.1" if self.host in _ANY_ADDRESS else self.host)

    def for_students(self) -> list[str]:
        """Looked up each time, since a laptop changes network."""
        if self.public_url:
            return [self.public_url]
        hosts = _network_hosts() if self.host in _ANY_ADDRESS else [self.host]
        return [self._url(host) for host in hosts if not is_loopback(host)]
