"""The ledger: the sales and the claims as they were read, with each claim traced to its sale.

No closing date has been applied yet, so one ledger can be closed on several dates.
"""

from dataclasses import dataclass, replace

import numpy as np

from warrantykit.common.arrays import Flags, Floats, Indices
from warrantykit.common.errors import InputError
from warrantykit.common.wording import counted
from warrantykit.field.tables.headers import BEFORE_SERVICE, mentions
from warrantykit.field.tables.roles import Roles
from warrantykit.field.tables.table import DataTable
from warrantykit.field.tables.words import listed, option, tidy

from .cells import UNNAMED, Names, read_groups, read_names, unread_columns
from .claims import ClaimsTable, read_claims
from .covers import covers_of_parts
from .opening import Columns, open_tables
from .options import Campaign, Exports, Request, declared_campaigns
from .sales import SalesTable, read_sales
from .serials import find_rows
from .stock import Stock

NO_GROUP = -1  # the group of a claim that cannot be placed in any group of the sales


@dataclass(frozen=True)
class Traced:
    """The sale of the unit behind each row of the claims, as arrays with an item for each row.

    The days are NaN for a claim that could not be traced to a sale.
    """

    first: Floats  # the first day of the period of sale
    last: Floats  # the last day of that period
    shipped: Floats  # the day of shipment; all NaN if no sale needs a shipment in place of its date
    # Neither table gives the date of sale, so `first` and `last` are the shipment's.
    is_undated: Flags
    built: Floats  # the day of build
    cover: Floats  # the unit's cover, in days
    group: Indices  # an index into the groups of the sales, or NO_GROUP
    unknown_serial: Flags  # the claim had to be traced by its serial number, and no sale has that
    unsold: Flags  # the serial number is among the sales, but without a date

    def stock(self, booked: Floats, closing: int) -> Stock | None:
        """Returns the distribution of the time in stock, or None if too few claims show that time.

        Only the claims that were in the file on the closing date are used. `booked` is the day on
        which each claim reached the file.
        """
        is_known = ~self.is_undated & (booked <= closing) & (self.first <= booked)
        sold = np.where(is_known, (self.first + self.last) / 2, np.nan)
        return Stock.of(self.shipped, sold, booked, closing)


@dataclass(frozen=True)
class Ledger:
    """Both tables once they have been read and matched, with the notes on how they were read."""

    as_of: int  # the day of the latest closing date
    sales: SalesTable
    claims: ClaimsTable
    traced: Traced
    labels: Names | None  # each claim's values in the columns of `group` that the sales lack
    part_covers: Floats  # the days of cover of each part, or 0 if it has only its unit's cover
    campaigns: dict[str, Campaign]  # the recalls that the user declared, by their codes
    has_batches: bool  # whether claims can be traced to build months
    columns: frozenset[str]  # the roles of the claims' columns
    rows: dict[str, Indices]  # for each table, the numbers of its rows as a spreadsheet shows them
    read_as: dict[str, dict[str, str]]  # for each table, the column of each role, and other notes
    cautions: list[str]  # the warnings from reading both tables


def read_ledger(sources: tuple[object, object], exports: Exports, request: Request) -> Ledger:
    """Reads the sales and the claims, traces each claim to its sale, and returns the ledger.

    `sources` holds the source of the sales and then of the claims, such as two paths or frames.
    """
    of_sales, of_claims = open_tables(*sources, exports, request.group)
    if request.cover is None and "warranty_column" not in of_sales[1]:
        raise InputError(
            f'give the length of the cover, such as "24 months", in {option("warranty")}, or the '
            f"sales' column of covers in {option('warranty_column')}"
        )
    sales = read_sales(*of_sales, exports, request)
    labels = _labels(of_sales, of_claims)
    claims = read_claims(*of_claims, exports, request)
    sales_groups, claims_groups = (
        sum(x.startswith("group") for x in roles) for _, roles in (of_sales, of_claims)
    )
    if claims_groups > sales_groups:
        raise of_sales[0].error(
            f"has no column for {option('group')} to match the claims' column; "
            "the sales must have it too"
        )
    if claims_groups < sales_groups:
        claims = replace(claims, groups=None)
    for table, roles in (of_sales, of_claims):
        unread = unread_columns(table, roles)
        table.notes = roles | table.notes | ({"not read": listed(unread)} if unread else {})
    traced = _trace(sales, claims, *of_claims)
    if sales.shipments and not traced.stock(claims.booked, request.closing):
        of_sales[0].cautions += sales.shipments.cautions
    tables = {"sales": of_sales[0], "claims": of_claims[0]}
    by_serial = sales.serials is not None and claims.serials is not None
    return Ledger(
        as_of=request.closing,
        sales=sales,
        claims=claims,
        traced=traced,
        labels=labels,
        part_covers=covers_of_parts(claims.parts.names, exports),
        campaigns=declared_campaigns(exports),
        has_batches=by_serial and sales.built is not None,
        columns=frozenset(of_claims[1]),
        rows={k: np.arange(1, len(x) + 1) if x.rows is None else x.rows for k, x in tables.items()},
        read_as={name: table.notes for name, table in tables.items()},
        cautions=[caution for table in tables.values() for caution in table.cautions],
    )


def _labels(of_sales: Columns, of_claims: Columns) -> Names | None:
    """Returns each claim's values in the columns of `group` that the sales lack, or else None.

    Such a column, of suppliers for example, has no units sold and can only split the costs. So its
    role is changed from "group" to "split". A column that shares values with a group column of the
    sales is taken for that column under another header, and keeps its role.
    """
    (sales, sales_roles), (table, roles) = of_sales, of_claims
    headers = [name for role, name in sales_roles.items() if role.startswith("group")]
    columns = {role: name for role, name in roles.items() if role.startswith("group")}
    columns = {role: x for role, x in columns.items() if tidy(x) not in map(tidy, headers)}
    if not columns:
        return None
    values = {tidy(x) for name in headers for x in read_names(sales, name).names} - {tidy(UNNAMED)}
    for role, name in [*columns.items()]:
        if values.isdisjoint(map(tidy, read_names(table, name).names)):
            roles[role.replace("group", "split")] = roles.pop(role)
        else:
            del columns[role]
    return read_groups(table, columns)


def _trace(sales: SalesTable, claims: ClaimsTable, table: DataTable, roles: Roles) -> Traced:
    """Returns the sale behind each claim, matched by serial number or else dated by the claim.

    A date of sale in the claims table also replaces the date in the sales if it falls within the
    period of the sale, or if the sales give only a shipment. `table` and `roles` are those of the
    claims.
    """
    count = len(claims.amount)
    rows, by_serial = np.full(count, -1), np.zeros(count, bool)
    if sales.serials is not None and claims.serials is not None:
        rows = find_rows(claims.serials, sales.serials, sales.stands)
        by_serial = claims.serials.is_not_null().to_numpy() | (claims.sold is None)
    elif claims.sold is None:
        raise table.error(
            "each claim needs its date of sale, or a serial number that the sales have too; set "
            f"{option('sold')} or {option('serial')} to one of {listed([*table.columns])}"
        )
    elif len(sales.groups.names) > 1 and not claims.groups:
        raise table.error(
            f"without serial numbers, the claims need the column for {option('group')} too, "
            "to tell the group of each claim"
        )
    is_matched = rows >= 0
    first, last = (np.where(is_matched, days[rows], np.nan) for days in sales.sold[:2])
    shipped, is_undated = np.full(count, np.nan), np.zeros(count, bool)
    if sales.shipments:
        periods = sales.shipments.periods
        shipped = np.where(is_matched, (periods.first[rows] + periods.last[rows]) // 2, np.nan)
        is_undated = is_matched & sales.shipments.is_undated[rows]
    if stated := claims.sold:
        tells_sale = is_undated & (stated.last >= first)
        tells_sale &= not mentions(roles["sold"], BEFORE_SERVICE)
        differs = ~tells_sale & ((stated.last < first) | (stated.first > last))
        if differing := int(differs.sum()):
            table.cautions.append(
                f"in {counted(differing, 'claim')}, {roles['sold']!r:.60} differs from the date in "
                "the sales, which is the one used; check that the sales give the start of the cover"
            )
        is_better = ~by_serial | tells_sale | ((stated.first >= first) & (stated.last <= last))
        first, last = np.where(is_better, stated[:2], (first, last))
        is_undated &= ~tells_sale
    return Traced(
        first=first,
        last=last,
        shipped=shipped,
        is_undated=is_undated,
        built=np.where(is_matched, np.nan if sales.built is None else sales.built[rows], np.nan),
        # A claim that is not traced to its unit may have any cover, so it gets the longest.
        cover=np.where(
            is_matched, np.broadcast_to(sales.cover, len(sales.units))[rows], np.max(sales.cover)
        ),
        group=np.where(is_matched, sales.groups.places[rows], _stated_groups(sales, claims)),
        unknown_serial=by_serial & ~is_matched,
        unsold=is_matched & np.isnan(first),
    )


def _stated_groups(sales: SalesTable, claims: ClaimsTable) -> Indices | int:
    """Returns the group that each claim itself names, as an index into the groups of the sales.

    A name that the sales lack gives `NO_GROUP`. If the claims name no groups, one number is
    returned for all of them: 0 if the sales have a single group, and otherwise `NO_GROUP`.
    """
    if claims.groups is None:
        return NO_GROUP if len(sales.groups.names) > 1 else 0
    known = {tidy(name): at for at, name in enumerate(sales.groups.names)}
    places = [known.get(tidy(name), NO_GROUP) for name in claims.groups.names]
    return np.array(places)[claims.groups.places]
