# cython: language_level=3, boundscheck=False, wraparound=False, binding=False, always_allow_keywords=False
"""Hands packed arguments to a compiled kernel, and runs it without the GIL."""

from cpython.mem cimport PyMem_Free, PyMem_Malloc

from cpython.object cimport PyObject_CallObject
from libc.string cimport memcpy
from libc.time cimport CLOCKS_PER_SEC, clock, clock_t

from numpy import asarray, float64

from .hosted import evaluate as evaluate_hosted
from .threads import checkpoint

cdef extern from "batch.h" nogil:
    """
    #ifdef BUILT_AVX2
    #define HAS_AVX2 (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma"))
    #else
    #define HAS_AVX2 0
    #endif
    #ifdef BUILT_AVX512
    #define HAS_AVX512 (__builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq"))
    #else
    #define HAS_AVX512 0
    #endif
    #define GIVE_UP(work) longjmp((work)->give_up, INTERRUPTED)
    """
    const bint HAS_AVX2, HAS_AVX512
    ctypedef Py_ssize_t whole
    ctypedef void* Plugin
    ctypedef struct Work:
        int width
        void* host
    ctypedef struct Closure:
        pass
    void GIVE_UP(Work*)
    void* take(Work*, size_t)
    Closure closure(void (*)(void*, const double*, double*, whole) noexcept nogil, void*)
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
        int (*pause)(void*) noexcept nogil
        void* host

ctypedef int (*Runner)(const Batch*, whole, whole) noexcept nogil


def usable_targets():
    """Returns the instruction sets that were built and that this processor has, from the widest."""
    return ["avx512"] * bool(HAS_AVX512) + ["avx2"] * bool(HAS_AVX2) + ["baseline"]


cdef struct Host:  # what a running kernel knows of its caller
    clock_t last_pause
    void* errors  # a Python list, which receives the exception that ends the run


cdef int pause(void* pointer) noexcept nogil:
    """Lets Python handle signals such as Ctrl-C, and returns 1 if the kernel must stop.

    Running any Python code handles the pending signals. The GIL may be busy, so it is taken at most
    20 times in a second of processor time.
    """
    cdef Host* host = <Host*>pointer
    cdef clock_t now = clock()
    if not host.last_pause:
        host.last_pause = now
    if 0 <= now - host.last_pause < CLOCKS_PER_SEC // 20:
        return 0
    host.last_pause = now
    with gil:
        try:
            checkpoint()
        except BaseException as error:
            (<list>host.errors).append(error)
            return 1
    return 0


cdef struct Hosted:  # the state of a plug-in that is a Python function: see hosted.py
    Work* work
    const double* reals  # two vectors: the function's handle, and the indices of the parameter sets


cdef void call_hosted(void* frame, const double* x, double* out, whole nodes) noexcept nogil:
    """Calls a hosted Python function for a kernel, and abandons the run if the function raises."""
    if run_hosted(<Hosted*>frame, x, out, nodes):
        GIVE_UP((<Hosted*>frame).work)


cdef int run_hosted(Hosted* hosted, const double* x, double* out, whole nodes) noexcept with gil:
    """Writes a hosted function's outputs at the nodes `x` to `out`. Returns 1 if the function raised."""
    cdef int width = hosted.work.width
    cdef const double[:, :, ::1] rows
    try:
        sets = asarray(<double[:width]><double*>(hosted.reals + width))
        rows = evaluate_hosted(hosted.reals[0], sets, asarray(<double[:nodes, :width]><double*>x))
        memcpy(out, &rows[0, 0, 0], rows.shape[0] * nodes * width * sizeof(double))
    except BaseException as error:
        (<list>(<Host*>hosted.work.host).errors).append(error)
        return 1
    return 0


cdef void hosted_plugin(Work* work, const double* reals, Closure* made) noexcept nogil:
    """Writes to `made` the closure through which a kernel calls a hosted Python function."""
    cdef Hosted* hosted = <Hosted*>take(work, sizeof(Hosted))
    hosted[0] = Hosted(work, reals)
    made[0] = closure(call_hosted, hosted)


hosted_address = <size_t>hosted_plugin


cdef int launch(Runner runner, Batch* batch, whole start, whole stop) except -1:
    """Runs a kernel on the sets in [start, stop) without the GIL, and raises whatever stopped it."""
    cdef list errors = []
    cdef Host host = Host(0, <void*>errors)
    cdef int failed
    batch.pause, batch.host = pause, &host
    with nogil:
        failed = runner(batch, start, stop)
    if failed:
        raise errors[0] if errors else MemoryError("a kernel ran out of memory")
    return 0


cdef class Launch:
    """A compiled kernel, given by its address, with its packed arguments laid out as C reads them."""

    cdef Runner runner
    cdef Batch batch
    cdef void* memory
    cdef object borrowed  # keeps alive the arrays that the batch points into

    def __cinit__(self, size_t runner, list integers, list reals, list curves):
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
        self.borrowed = tuple(reals)
        self.batch = Batch(
            integers=wholes, constants=constants, columns=columns, column_slots=column_slots,
            plugins=plugins, plugin_slots=plugin_slots, values=NULL, errors=NULL, status=NULL,
            real_count=real_count, column_count=column_count, plugin_count=curve_count,
            output_count=0, error_count=0, set_count=0, tolerance=0, driver_tolerance=0, pause=NULL, host=NULL,
        )

    def __dealloc__(self):
        PyMem_Free(self.memory)

    def run(self, double[:, ::1] values, double[:, ::1] errors, unsigned char[::1] status, double tolerance,
            double driver_tolerance, whole start, whole stop):
        """Evaluates the parameter sets in [start, stop), and writes their values, errors and status."""
        cdef Batch batch = self.batch
        batch.values, batch.errors, batch.status = &values[0, 0], &errors[0, 0], &status[0]
        batch.output_count, batch.error_count, batch.set_count = values.shape[0], errors.shape[0], status.shape[0]
        batch.tolerance, batch.driver_tolerance = tolerance, driver_tolerance
        launch(self.runner, &batch, start, stop)


cdef enum:
    MOST_SCALARS = 64  # the most arguments, and the most outputs, that OnScalars handles


cdef object FLOAT64 = float64


cdef class OnScalars:
    """A fast way to evaluate one parameter set, for a kernel that takes only scalars.

    Under Python's limited API each argument of a call costs time, so the counts and the tolerances are stored here.
    """

    cdef Runner runner
    cdef whole inputs, outputs
    cdef double tolerance, driver_tolerance

    def __cinit__(self, size_t runner, whole inputs, whole outputs, double tolerance, double driver_tolerance):
        self.runner, self.inputs, self.outputs = <Runner>runner, inputs, outputs
        self.tolerance, self.driver_tolerance = tolerance, driver_tolerance

    def run(self, tuple arguments):
        """Returns the outputs for one parameter set, without making any arrays.

        Returns None if an argument is not a plain number, if the number of arguments is wrong, if the kernel is
        larger than MOST_SCALARS allows, or if a result missed the tolerance.
        """
        cdef double[MOST_SCALARS] constants, values
        cdef unsigned char status = 0
        cdef whole slot
        if len(arguments) != self.inputs or max(self.inputs, self.outputs) > MOST_SCALARS:
            return None
        for slot, argument in enumerate(arguments):
            if not (isinstance(argument, float) or (type(argument) is int and argument.bit_length() < 63)):
                return None
            constants[slot] = argument
        cdef Batch batch = Batch(
            integers=NULL, constants=&constants[0], columns=NULL, column_slots=NULL, plugins=NULL, plugin_slots=NULL,
            values=&values[0], errors=NULL, status=&status, real_count=self.inputs, column_count=0, plugin_count=0,
            output_count=self.outputs, error_count=0, set_count=1, tolerance=self.tolerance,
            driver_tolerance=self.driver_tolerance, pause=NULL, host=NULL,
        )
        launch(self.runner, &batch, 0, 1)
        return None if status else [PyObject_CallObject(FLOAT64, (values[slot],)) for slot in range(self.outputs)]
