"""Jobs that misbehave, for the pool's tests."""

import os
import time


def pid(_context):
    print("An algorithm's own output must not garble the replies.")
    return os.getpid()


def die(_context):
    os._exit(9)


def hoard(_context):
    heap = []
    while len(heap) < 60:
        heap.append(b"x" * (10 << 20))
        time.sleep(0.02)


def hang(context):
    context.report({"fraction": 0})
    time.sleep(600)


def build_tables(context):
    for step in range(4):
        context.report({"preparing": step / 4, "stage": "tables"})
    return "built"


def crash(_context):
    return 1 / 0
