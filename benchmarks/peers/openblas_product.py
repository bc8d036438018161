#!/usr/bin/env python3
"""Peer of `Kernels product`: a 1024 x 1024 matrix product by NumPy's BLAS on one thread. Prints one line of JSON."""
import json
import os
import timeit

# OpenBLAS reads this as it loads.
os.environ["OPENBLAS_NUM_THREADS"] = "1"

import numpy as np

SIZE = 1024

matrix = np.random.default_rng(1).random((SIZE, SIZE))
seconds = min(timeit.repeat(lambda: matrix @ matrix, number=1, repeat=15))
print(json.dumps({"kernel": "product", "size": SIZE, "seconds": seconds, "gflops": 2e-9 * SIZE**3 / seconds}))
