"""Shows an entry of a table: by its value if that is short, and otherwise by the table's name."""

from collections.abc import Sequence

import sympy as sp

from ..declare import Recurrence, Scalar, Table
from .notation import Line, Ref, variables_in
from .specialise import Scope, Specialiser, is_short


def table_entry(table: Table, case: Specialiser, position: list[sp.Expr], scope: Scope) -> sp.Expr:
    """Returns the notation for a table's entry at `position`.

    That is the entry's value if the table is small and the position is fixed, or if the value is
    constant or short. Otherwise it is a reference, and the table's cells are registered with `case`
    as its definition.
    """
    key = table, frozenset(scope.items())
    if isinstance(table, Recurrence):
        return _recurrence(case, table, position, scope)
    if key not in case.contents:
        case.contents[key] = _contents(case, table, scope)
    pattern = [at if at.is_Integer else None for at in position]
    if (contents := case.contents[key]) is not None and None not in pattern:
        return sp.Add(*(case.of(*term) for term in contents.get(tuple(position), ())))
    cells = case.cells(table, pattern, scope)
    cell_values = {cell.value for cell in cells} or {sp.S.Zero}
    if cell_values == {0} or (
        table.dense and len(cell_values) == 1 and not variables_in(*cell_values)
    ):
        return cell_values.pop()
    name = table.columns[position[-1]] if table.columns else table.name
    sizes = [case.of(size, scope) for size in table.shape[: -1 if table.columns else None]]
    times = [x for x in scope.values() if not isinstance(x, Ref) or x.args[1:] == ((), ())]

    def entry(place: Sequence[sp.Expr]) -> Ref:
        index = [at for at, size in zip(place, sizes, strict=False) if size != 1]
        return Ref(name, index, sorted(times, key=str))

    if table.dense and len(cells) == 1 and cells[0].place == position and is_short(*cell_values):
        return cell_values.pop()
    lines = [
        Line(entry(place), value, over, adds=not table.dense)
        for place, value, over in cells
        if table.dense or value != 0
    ]
    case.define(name, key + tuple(pattern), lambda: lines)
    return entry(position)


def _recurrence(
    case: Specialiser, table: Recurrence, position: list[sp.Expr], scope: Scope
) -> sp.Expr:
    """Returns a reference to an entry of a recurrence, and registers the recurrence's rules.

    The entries are never written out, since each would repeat the entries before it.
    """
    times = sorted(scope.values(), key=str)

    def lines() -> list[Line]:
        inner = scope | {table.earlier: Ref(table.name, (), times)}
        cells = case.cells(table, [None] * len(position), inner)
        return [
            Line(Ref(table.name, at, times), x, over, adds=True) for at, x, over in cells if x != 0
        ]

    case.define(table.name, (table, frozenset(scope.items())), lines)
    return Ref(table.name, position, times)


def _contents(
    case: Specialiser, table: Table, scope: Scope
) -> dict[object, list[tuple[Scalar, Scope]]] | None:
    """Returns the terms at each position of a table, with their scopes, or None if too many."""
    contents: dict[object, list[tuple[Scalar, Scope]]] = {}
    for cells in table.cells:
        if (scopes := case.written_out(cells.over, scope)) is None:
            return None
        for inner in scopes:
            for place, value in cells.values.items():
                at = tuple(case.of(x, inner) for x in place)
                contents.setdefault(at, []).append((value, inner))
    return contents
