import threading
from concurrent.futures import ThreadPoolExecutor

import pytest
from threadpoolctl import threadpool_info, threadpool_limits

from platelib.threads import on_one_thread


def thread_counts():
    return [pool["num_threads"] for pool in threadpool_info() if pool["user_api"] == "blas"]


def test_the_callers_threads_come_back_even_after_a_refusal():
    @on_one_thread
    def refuse():
        assert set(thread_counts()) <= {1}
        raise ValueError

    with threadpool_limits(2):
        before = thread_counts()
        with pytest.raises(ValueError):
            refuse()
        assert thread_counts() == before


def test_calls_that_overlap_in_two_threads_give_the_threads_back():
    entered, left = threading.Event(), threading.Event()

    @on_one_thread
    def outlast():
        entered.set()
        return left.wait(10)

    @on_one_thread
    def leave_first(pool):
        later = pool.submit(outlast)
        entered.wait(10)
        return later

    with threadpool_limits(2), ThreadPoolExecutor() as pool:
        before, later = thread_counts(), leave_first(pool)
        left.set()
        assert later.result() and thread_counts() == before
