"""One synthetic fleet, charted in every layout, gives the ages that it was drawn with."""

import calendar
from collections import Counter
from datetime import date, timedelta

import numpy as np
import pytest

from warrantykit.common.errors import InputError


def tally(data):
    found = Counter()
    for after, by, count in zip(data.after, data.by, data.counts, strict=True):
        found[after, by] += count
    return +found


class Fleet:
    """Lot k is sold in month k, and `returns[k][j]` come back j + 1 months later."""

    def __init__(self, lots, rate, seed):
        generator = np.random.default_rng(seed)
        self.lots, self.shipped = range(lots), generator.integers(900, 1500, lots).tolist()
        self.returns = [generator.poisson(rate, lots - k).tolist() for k in self.lots]
        self.returns[0][0] += 1  # a chart cannot show an empty first or last period
        self.returns[0][-1] += 1
        self.returns[-1][0] += 1

    def truth(self):
        found = Counter()
        for shipped, returns in zip(self.shipped, self.returns, strict=True):
            found[len(returns), np.inf] += shipped - sum(returns)
            for age, count in enumerate(returns):
                found[age, age + 1] += count
        return +found

    def wide(self, label, before="", zero=0):
        cells = [[before] * k + [x or zero for x in self.returns[k]] for k in self.lots]
        header = ["Month", "Shipped", *(label(k + 1) for k in self.lots)]
        return [header, *([label(k), self.shipped[k], *cells[k]] for k in self.lots)]

    def by_age(self, label, header="MIS {}", zero=0, after=""):
        cells = [[x or zero for x in self.returns[k]] + [after] * k for k in self.lots]
        names = ["Month", "Shipped", *(header.format(k + 1) for k in self.lots)]
        return [names, *([label(k), self.shipped[k], *cells[k]] for k in self.lots)]

    def long(self, label, by_age=False):
        header = ["Ship month", "Months in service" if by_age else "Return month", "Sold", "Claims"]
        rows = [
            [label(k), j + 1 if by_age else label(k + j + 1), self.shipped[k], count]
            for k in self.lots
            for j, count in enumerate(self.returns[k])
            if count or j == 0
        ]
        return [header, *rows]


def day(k):
    return date(2023 + (k + 9) // 12, (k + 9) % 12 + 1, 1)


GERMAN = "Jan Feb Mär Apr Mai Juni Juli Aug Sept Okt Nov Dez"
LABELS = {
    "names": lambda k: calendar.month_name[day(k).month],
    "German": lambda k: GERMAN.split()[day(k).month - 1],
    "ISO": lambda k: f"{day(k):%Y-%m}",
    "Excel": lambda k: f"{day(k):%b-%y}",
    "slash": lambda k: f"{day(k):%m/%Y}",
    "packed": lambda k: f"{day(k):%Y%m}",
    "short year": lambda k: f"{day(k):%m/%y}",
    "short and packed": lambda k: f"{day(k):%y%m}",
    "fiscal": lambda k: f"FY{day(k):%y-P%m}",
    "day first": lambda k: f"{day(k):%d.%m.%Y}",
    "month first": lambda k: f"{day(k):%m/%d/%Y}",
    "month ends": lambda k: f"{day(k + 1) - timedelta(1)} 00:00:00",
}


def with_column(rows, header, value, at=None):
    cells = [header, *(value([x for x in row[2:] if x != ""]) for row in rows[1:])]
    return [[*row[:at], x, *row[at or len(row) :]] for row, x in zip(rows, cells, strict=True)]


def running_totals(rows):
    def summed(cells):
        return [x if x == "" else sum(filter(None, cells[: k + 1])) for k, x in enumerate(cells)]

    return [rows[0], *([*row[:2], *summed(row[2:])] for row in rows[1:])]


LAYOUTS = {
    "plain": lambda fleet, label: fleet.wide(label),
    "blanks for zeros": lambda fleet, label: fleet.wide(label, zero=""),
    "dashes for zeros": lambda fleet, label: fleet.wide(label, "-", "-"),
    "zeros before the sale": lambda fleet, label: fleet.wide(label, before=0),
    "newest column first": lambda fleet, label: [[*x[:2], *x[:1:-1]] for x in fleet.wide(label)],
    "newest row first": lambda fleet, label: (x := fleet.wide(label, zero=""))[:1] + x[:0:-1],
    "future months": lambda fleet, label: with_column(
        fleet.wide(label), label(len(fleet.lots) + 1), lambda cells: ""
    ),
    "total last": lambda fleet, label: with_column(fleet.wide(label), "YTD", sum),
    "total first": lambda fleet, label: with_column(fleet.wide(label), "Returns", sum, 2),
    "rate": lambda fleet, label: with_column(fleet.wide(label), "Rate", lambda x: f"{sum(x)}%"),
    "two headers": lambda fleet, label: [
        ["Month", "Shipped", "Returns", *[""] * (len(fleet.lots) - 1)],
        ["", "", *(x := fleet.wide(label))[0][2:]],
        *x[1:],
    ],
    "titled as cumulative": lambda fleet, label: [
        ["Cumulative returns"],
        *running_totals(fleet.wide(label)),
    ],
    "transposed": lambda fleet, label: list(zip(*fleet.wide(label, zero=""), strict=True)),
    "by age": lambda fleet, label: fleet.by_age(label),
    "by bare age": lambda fleet, label: fleet.by_age(label, "{}"),
    "by age, with a total": lambda fleet, label: with_column(fleet.by_age(label), "All", sum),
    "by age, with blanks": lambda fleet, label: fleet.by_age(label, zero=""),
    "by age, with zeros": lambda fleet, label: fleet.by_age(label, after=0),
    "by age, cumulative": lambda fleet, label: running_totals(fleet.by_age(label, "Cum. {}")),
    "by age, transposed": lambda fleet, label: list(zip(*fleet.by_age(label), strict=True)),
    "long": lambda fleet, label: fleet.long(label),
    "long by age": lambda fleet, label: fleet.long(label, by_age=True),
}


def as_csv(rows, separator=","):
    return "\n".join(separator.join(map(str, row)) for row in rows)


@pytest.mark.parametrize(
    ("layout", "labels"),
    [  # the quick third still has every layout and every kind of label
        pytest.param(layout, labels, marks=[pytest.mark.slow] if (row + column) % 3 else [])
        for row, layout in enumerate(LAYOUTS)
        for column, labels in enumerate(LABELS)
    ],
)
def test_every_layout_with_every_kind_of_label(read, layout, labels):
    for lots, rate, separator in ((4, 5, ","), (9, 0.7, ";"), (20, 2, "\t")):
        if lots > 11 and layout.startswith("long") and labels in ("names", "German"):
            continue  # rows cannot tell one January from the next
        fleet = Fleet(lots, rate, seed=lots)
        data = read(as_csv(LAYOUTS[layout](fleet, LABELS[labels]), separator))
        assert (tally(data), data.time_unit) == (fleet.truth(), "month")


@pytest.mark.parametrize(
    ("unit", "label"),
    [
        ("quarter", lambda k: f"Q{(k + 2) % 4 + 1} {2023 + (k + 2) // 4}"),
        ("week", lambda k: f"{date(2024, 12, 9) + timedelta(7 * k):%G-W%V}"),
        ("week", lambda k: date(2024, 12, 9) + timedelta(7 * k)),
        ("year", lambda k: 2015 + k),
        ("month", lambda k: f"Month {k + 1}"),
    ],
)
def test_other_periods(read, unit, label):
    fleet = Fleet(7, 1, seed=1)
    data = read(as_csv(fleet.wide(label, zero="")))
    assert (tally(data), data.time_unit) == (fleet.truth(), unit)


CHART = (
    "Month,Shipped,2025-02,2025-03,2025-04\n2025-01,100,3,0,5\n2025-02,140,,2,4\n2025-03,9,,,1\n"
)


def test_an_earlier_as_of_sets_periods_aside(read):
    data = read(CHART, as_of="2025-02-28")
    assert tally(data) == {(0, 1): 3, (1, np.inf): 97, (0, np.inf): 140}
    assert "12 returns" in data.remarks[0]
    assert "9 units" in data.remarks[1]


def test_returns_in_the_month_of_sale_start_the_ages(read):
    data = read("Month,Shipped,Jan,Feb\nJan,100,3,5\nFeb,140,,2\n")
    assert tally(data) == {(0, 1): 5, (1, 2): 5, (2, np.inf): 92, (1, np.inf): 138}


def test_lots_older_than_the_first_column_enter_late(read):
    data = read("Month,Shipped,Apr,May\nJan,100,3,5\nMar,140,1,2\n")
    failures = [*zip(data.entry, data.after, data.by, strict=True)][:4]
    assert failures == [(2, 2, 3), (2, 3, 4), (0, 0, 1), (0, 1, 2)]


def test_ages_in_steps_of_several_months(read):
    data = read("Lot,Shipped,3 months,6 months,12 months\na,100,3,5,1\nb,140,2,,\n")
    assert tally(data) == {(0, 3): 5, (3, 6): 5, (6, 12): 1, (12, np.inf): 91, (3, np.inf): 138}


def test_running_totals_that_only_the_numbers_suggest(read):
    fleet = Fleet(5, 4, seed=2)
    chart = as_csv(running_totals(fleet.wide(LABELS["ISO"])))
    assert "--cumulative" in read(chart).cautions[0]
    assert not read(chart, cumulative="no").cautions
    assert tally(read(chart, cumulative="yes")) == fleet.truth()


def test_a_misspelt_period_is_not_left_out_quietly(read):
    data = read("Month,Shipped,Feb,Mra,Apr\nJan,100,3,4,5\nFeb,140,,2,4\n")
    assert "'Mra' is left out" in data.cautions[0]


def test_lots_of_one_month_in_long_form(read):
    rows = "Ship month,Model,Return month,Shipped,Returns\nJan,a,Feb,100,3\nJan,b,Feb,50,1\n"
    assert tally(read(rows)) == {(0, 1): 4, (1, np.inf): 146}


@pytest.mark.parametrize("options", [{}, {"time": "Month"}, {"count": "Shipped"}])
@pytest.mark.parametrize("months", [("2025-01", "2025-02"), ("Jan", "Feb"), (1, 2)])
def test_totals_by_period_are_no_chart(read, months, options):
    with pytest.raises(InputError, match="Make a Nevada chart"):
        read("Month,Shipped,Returns\n{},100,2\n{},140,3\n".format(*months), **options)


def test_years_above_numbered_months(read):
    fleet = Fleet(6, 4, seed=3)
    rows = fleet.wide(LABELS["Excel"])
    rows[0][2:] = [day(k + 1).month for k in fleet.lots]
    years = ["", "", *(day(k + 1).year for k in fleet.lots)]
    assert tally(read(as_csv([years, *rows]))) == fleet.truth()


@pytest.mark.parametrize("labels", [("3 MIS", "6 MIS"), ("MIS 1-3", "MIS 4-6")])
def test_ages_by_quarters_of_a_year(read, labels):
    data = read("Month,Shipped,{},{}\nJan,100,3,4\nFeb,140,2,5\nMay,50,1,\n".format(*labels))
    assert tally(data) == {(0, 3): 6, (3, 6): 9, (6, np.inf): 226, (3, np.inf): 49}


def test_a_price_is_not_the_units_shipped(read):
    chart = "Month,{},Built,Feb,Mar\nJan,499,100,3,4\nFeb,499,140,,2\n"
    assert read(chart.format("Unit cost")).counts.sum() == 240
    assert "'Built' may be" in read(chart.format("Plant")).cautions[0]


def test_running_totals_in_long_form(read):
    rows = "Ship month,Return month,Shipped,Cumulative returns\nJan,Feb,100,3\nJan,Mar,100,7\n"
    assert tally(read(rows)) == {(0, 1): 3, (1, 2): 4, (2, np.inf): 93}
