from hypothesis import settings
from threadpoolctl import threadpool_limits

import platelib.rectangular  # noqa: F401  (loads the BLAS libraries that the next line limits)

# The matrices are small: on a busy machine more threads only wait for each other.
threadpool_limits(1)

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=25)
settings.load_profile("seeded")
