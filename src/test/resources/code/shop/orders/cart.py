"""The cart retries failed payments three times. checkout calls audit."""
import json
import os.path
from functools import lru_cache
from typing import Optional
from orders.pay import take_payment as charge


class Store:
    def save(self, item): ...

    def flush(self):
        self.save(None)


class DiskStore(Store):
    limit: int = 10

    def save(self, item):
        json.dumps(item)

    @staticmethod
    def open_default() -> "DiskStore":
        return DiskStore()


class CachedStore(DiskStore):
    def __init__(self):
        super().__init__()
        warm_up()


class Remote(vendor.Client):
    pass


@lru_cache(maxsize=8)
def total(prices: list[float], tax: float = 0.2) -> float:
    return round_up(sum(prices) * tax)


def round_up(value):
    return int(value) + 1


def audit(note: str) -> Optional[str]:
    print(f"{round_up(1)}")


def checkout(cart):
    # audit(cart) is not needed here
    label = "audit(cart)"
    charge(total(cart))


def dispatch(name, handlers):
    return handlers[name]()


def persist(store: Store, item):
    store.save(item)


def schedule(pool):
    pool.submit(audit)
