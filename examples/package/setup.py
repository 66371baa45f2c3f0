from setuptools import setup

import warrantykit as wk

setup(**wk.setup_arguments("models.py", "compressor_kernels"))
