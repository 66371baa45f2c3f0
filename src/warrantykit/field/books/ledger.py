"""The two tables, with each claim traced to its sale. No closing date has been applied yet."""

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

NO_GROUP = -1


@dataclass(frozen=True)
class Traced:
    """Each claim's sale. The days are NaN where it has none."""

    first: Floats
    last: Floats
    shipped: Floats  # NaN too where no shipment stands in for any sale
    is_undated: Flags  # neither table gives its date of sale, so the shipment stands for that
    built: Floats
    cover: Floats
    group: Indices
    unknown_serial: Flags
    unsold: Flags  # its serial is among the sales, but without a date

    def stock(self, booked: Floats, closing: int) -> Stock | None:
        """Returns the time in stock, from the claims that were in the file on the closing date."""
        is_known = ~self.is_undated & (booked <= closing) & (self.first <= booked)
        sold = np.where(is_known, (self.first + self.last) / 2, np.nan)
        return Stock.of(self.shipped, sold, booked, closing)


@dataclass(frozen=True)
class Ledger:
    as_of: int  # the latest closing date
    sales: SalesTable
    claims: ClaimsTable
    traced: Traced
    labels: Names | None  # of the claims, in the columns of `group` that the sales lack
    part_covers: Floats  # in days, or 0 for a part with no cover of its own
    campaigns: dict[str, Campaign]  # those that were declared
    has_batches: bool  # whether claims can be traced to build months
    columns: frozenset[str]  # the roles of the claims' columns
    rows: dict[str, Indices]  # these two by table; rows are numbered as a spreadsheet shows them
    read_as: dict[str, dict[str, str]]
    cautions: list[str]


def read_ledger(sources: tuple[object, object], exports: Exports, request: Request) -> Ledger:
    """Returns the ledger of two sources: the sales, and the claims."""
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
        raise of_sales[0].error(f"has no column for {option('group')}; the sales must have it too")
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
    """Returns the claims' values in the columns of `group` that the sales lack, such as a supplier.

    Those columns get the role "split". A column that has the values of one of the sales' columns,
    under another header, keeps its role.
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
    """Returns each claim's sale, found by its serial, or else by its own date of sale."""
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
        raise table.error(f"without serial numbers, it needs the column for {option('group')} too")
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
        # A claim that is not traced to its unit may have any of the covers.
        cover=np.where(
            is_matched, np.broadcast_to(sales.cover, len(sales.units))[rows], np.max(sales.cover)
        ),
        group=np.where(is_matched, sales.groups.places[rows], _own_groups(sales, claims)),
        unknown_serial=by_serial & ~is_matched,
        unsold=is_matched & np.isnan(first),
    )


def _own_groups(sales: SalesTable, claims: ClaimsTable) -> Indices | int:
    if claims.groups is None:
        return NO_GROUP if len(sales.groups.names) > 1 else 0
    known = {tidy(name): at for at, name in enumerate(sales.groups.names)}
    places = [known.get(tidy(name), NO_GROUP) for name in claims.groups.names]
    return np.array(places)[claims.groups.places]
