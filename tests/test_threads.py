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
