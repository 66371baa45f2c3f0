# cython: language_level=3, cdivision=True, boundscheck=False, wraparound=False
"""Simulates blocks of sales without the GIL.

A block's results depend only on the random key and the block's number, and not on the thread that
runs it. The included files make up one module. To follow a sale, start at `sell` in sale.pxi.
"""

cimport cython
from libc.math cimport INFINITY, exp, expm1, log, log1p, nextafter
from libc.stdint cimport int64_t, uint64_t
from libc.stdlib cimport free

import numpy as np

from warrantykit.engine.simulator import tables

ctypedef Py_ssize_t whole

include "chance.pxi"
include "lifetime.pxi"
include "plan.pxi"
include "unit.pxi"
include "rare.pxi"
include "customer.pxi"
include "covers.pxi"
include "payments.pxi"
include "sale.pxi"
include "planner.pxi"


# The statistics of one block. moments.SUMMARY must have the same layout.
cdef struct Summary:
    double units, costly_units, steps  # counts of sales, of sales with a cost, and of work
    double means[QUANTITY_COUNT]
    double squares[QUANTITY_COUNT]  # sums of squared deviations from the mean
    double with_length[QUANTITY_COUNT]  # sums of each deviation times the length's deviation


cdef bint run_block(
    const Plan* plan, Sale* sale, Unit* unit, whole units, const double* centre, Summary* summary
) noexcept nogil:
    """Simulates `units` sales, and fills `summary` with their statistics.

    Returns False if a sale took too many steps, and leaves `sale` and `unit` as they then stood. A
    sale's weight from importance sampling multiplies only its distance from `centre`, a rough mean,
    so that the weights add little variance to the common costs.
    """
    # Sums are taken about the first sale, so a small spread around a large mean keeps its digits.
    cdef double[QUANTITY_COUNT] origin, sums, squares, with_length
    cdef double deviation, length_deviation
    cdef int64_t steps = 0, costly_units = 0
    cdef whole index, k
    cdef Plan customer_plan = plan[0]
    for index in range(units):
        if plan.usage.varies:
            draw_customer(plan, &customer_plan, unit)
        sell(&customer_plan, sale, unit)
        if unit.steps > plan.most_steps_per_sale:
            return False
        costly_units += sale.totals[COST] != 0
        if plan.rare_count:
            for k in range(QUANTITY_COUNT):
                sale.totals[k] = centre[k] + unit.weight * (sale.totals[k] - centre[k])
        if index == 0:
            for k in range(QUANTITY_COUNT):
                origin[k], sums[k], squares[k], with_length[k] = sale.totals[k], 0, 0, 0
        steps += unit.steps + 1
        length_deviation = sale.totals[LENGTH] - origin[LENGTH]
        for k in range(QUANTITY_COUNT):
            deviation = sale.totals[k] - origin[k]
            sums[k] += deviation
            squares[k] += deviation * deviation
            with_length[k] += deviation * length_deviation
    summary.units, summary.costly_units, summary.steps = units, costly_units, steps
    for k in range(QUANTITY_COUNT):
        summary.means[k] = origin[k] + sums[k] / units
        summary.squares[k] = squares[k] - sums[k] * sums[k] / units
        summary.with_length[k] = with_length[k] - sums[k] * sums[LENGTH] / units
    return True


cdef class Engine:
    """The compiled simulator for one case of the terms. _engine.pyi describes the arguments."""

    cdef Planner planner
    cdef uint64_t key[4]
    cdef double centre[QUANTITY_COUNT]

    def __cinit__(self, terms, replacing, key, most_steps_per_sale, forced, centre):
        self.planner = Planner(terms, replacing, most_steps_per_sale, forced)
        self.key, self.centre = key, centre

    def run(
        self,
        int64_t first_block,
        whole block_size,
        int64_t units,
        Summary[::1] summaries,
        double[:, :, ::1] by_mode,
    ):
        """Simulates one block for each summary. Returns None, or the fields of an `Overrun`."""
        cdef const Plan* plan = &self.planner.plan
        cdef Sale sale
        cdef Unit unit
        cdef whole row = 0
        sale.spend = NULL
        with nogil:
            while row < summaries.shape[0]:
                start_stream(&unit.stream, self.key, first_block + row)
                sale.by_mode = &by_mode[row, 0, 0]
                if not run_block(
                    plan, &sale, &unit, min(block_size, units), self.centre, &summaries[row]
                ):
                    break
                units -= block_size
                row += 1
        if row == summaries.shape[0]:
            return None
        repairs = [unit.parts[index].repairs for index in range(plan.mode_count)]
        return first_block + row, sale.totals[REPLACEMENTS], unit.wear_events, repairs

    def follow(
        self,
        int64_t block,
        whole quantity,
        double period,
        double[::1] values,
        double[::1] weights,
        double[::1] spend,
        double[:, ::1] by_mode,
    ):
        """Simulates one sale for each value. Returns None, or the fields of an `Overrun`."""
        cdef const Plan* plan = &self.planner.plan
        cdef Plan customer_plan = plan[0]
        cdef Sale sale
        cdef Unit unit
        cdef whole row = 0
        sale.periods, sale.period = spend.shape[0] - 1, period
        sale.spend = &spend[0] if sale.periods else NULL
        sale.by_mode = &by_mode[0, 0]
        with nogil:
            start_stream(&unit.stream, self.key, block)
            while row < values.shape[0]:
                if plan.usage.varies:
                    draw_customer(plan, &customer_plan, &unit)
                sell(&customer_plan, &sale, &unit)
                if unit.steps > plan.most_steps_per_sale:
                    break
                values[row], weights[row] = sale.totals[quantity], unit.weight
                row += 1
        if row == values.shape[0]:
            return None
        repairs = [unit.parts[index].repairs for index in range(plan.mode_count)]
        return block, sale.totals[REPLACEMENTS], unit.wear_events, repairs
