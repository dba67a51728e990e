"""Keep the linear algebra on one thread.

The matrices are small. With a browser busy on another core, BLAS threads spend their time waiting for each
other, and a solve takes several times as long.
"""

import threading
from collections.abc import Callable
from functools import cache, wraps
from typing import ParamSpec, TypeVar

from threadpoolctl import ThreadpoolController

P = ParamSpec("P")
T = TypeVar("T")


@cache
def _pools() -> ThreadpoolController:
    import scipy.linalg  # noqa: F401  (the controller sees only the libraries already loaded)

    return ThreadpoolController()


# Setting the limit costs as much as a small evaluation, so a call within a limited call skips it.
_this_thread = threading.local()


def on_one_thread(function: Callable[P, T]) -> Callable[P, T]:
    @wraps(function)
    def limited(*args: P.args, **kwargs: P.kwargs) -> T:
        if getattr(_this_thread, "limited", False):
            return function(*args, **kwargs)
        try:
            _this_thread.limited = True
            with _pools().limit(limits=1, user_api="blas"):
                return function(*args, **kwargs)
        finally:
            _this_thread.limited = False

    return limited
