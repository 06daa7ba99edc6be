"""The socket events. docs/reference/protocol.md describes them."""
