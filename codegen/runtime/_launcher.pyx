# cython: language_level=3, boundscheck=False, wraparound=False
"""Hands packed arguments to a compiled kernel, and runs it without the GIL."""

from cpython.mem cimport PyMem_Free, PyMem_Malloc

cdef extern from "batch.h":
    """
    #ifdef HAVE_VECTOR_TARGETS
    #define HAS_AVX2 (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma"))
    #define HAS_AVX512 (__builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq"))
    #else
    #define HAS_AVX2 0
    #define HAS_AVX512 0
    #endif
    """
    const bint HAS_AVX2, HAS_AVX512
    ctypedef Py_ssize_t whole
    ctypedef void* Plugin
    ctypedef struct Batch:
        whole* integers
        double* constants
        const double** columns
        whole* column_slots
        Plugin* plugins
        whole* plugin_slots
        double* values
        double* errors
        unsigned char* status
        whole real_count, column_count, plugin_count, output_count, error_count, set_count
        double tolerance, driver_tolerance

ctypedef int (*Runner)(const Batch*, whole, whole) noexcept nogil


def usable_targets():
    return ["avx512"] * bool(HAS_AVX512) + ["avx2"] * bool(HAS_AVX2) + ["baseline"]


cdef class Launch:
    cdef Runner runner
    cdef Batch batch
    cdef void* memory
    cdef object borrowed  # keeps alive the arrays that the batch points into

    def __cinit__(self, size_t runner, list integers, list reals, list curves, double[:, ::1] values,
                  double[:, ::1] errors, unsigned char[::1] status, double tolerance,
                  double driver_tolerance):
        cdef const double[::1] column
        cdef whole slot, real_count = len(reals), curve_count = len(curves)
        self.memory = PyMem_Malloc(8 * (3 * real_count + 2 * curve_count + len(integers) + 1))
        if not self.memory:
            raise MemoryError
        cdef double* constants = <double*>self.memory
        cdef const double** columns = <const double**>(constants + real_count)
        cdef whole* column_slots = <whole*>(columns + real_count)
        cdef Plugin* plugins = <Plugin*>(column_slots + real_count)
        cdef whole* plugin_slots = <whole*>(plugins + curve_count)
        cdef whole* wholes = plugin_slots + curve_count
        cdef whole column_count = 0
        for slot in range(real_count):
            if isinstance(reals[slot], float):
                constants[slot] = reals[slot]
            else:
                column = reals[slot]
                constants[slot] = 0
                columns[column_count], column_slots[column_count] = &column[0], slot
                column_count += 1
        for slot in range(curve_count):
            plugins[slot], plugin_slots[slot] = <Plugin><size_t>curves[slot][0], curves[slot][1]
        for slot in range(len(integers)):
            wholes[slot] = integers[slot]
        self.runner = <Runner>runner
        self.borrowed = tuple(reals), values, errors, status
        self.batch = Batch(
            integers=wholes, constants=constants, columns=columns, column_slots=column_slots,
            plugins=plugins, plugin_slots=plugin_slots, values=&values[0, 0], errors=&errors[0, 0],
            status=&status[0], real_count=real_count, column_count=column_count,
            plugin_count=curve_count, output_count=values.shape[0], error_count=errors.shape[0],
            set_count=status.shape[0], tolerance=tolerance, driver_tolerance=driver_tolerance,
        )

    def __dealloc__(self):
        PyMem_Free(self.memory)

    def run(self, whole start, whole stop):
        cdef int failed
        with nogil:
            failed = self.runner(&self.batch, start, stop)
        if failed:
            raise MemoryError("a kernel ran out of memory")
