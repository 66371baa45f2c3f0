"""Chukova and Hayakawa 2005: gaps that grow after each repair."""

import warrantykit as wk

from .independent import chukova
from .page import check, example, figures


def test_count_and_cost_are_ours_and_the_printed_ones():
    result = wk.cost(example("chukova-2005"))
    repairs, cost = chukova()
    for column in (figures("Chukova", "Ours"), figures("Chukova", "Printed")):
        check(column["Repairs in 36,000 miles"], result.repairs, repairs)
        check(column["Cost"], result.expected_cost, cost)
