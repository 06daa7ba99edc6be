"""The socket events. docs/protocol.md describes them."""
