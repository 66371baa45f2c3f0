"""Lays out a command's `--help`, with an example and with its options in groups."""

from typing import Any

from typer.core import TyperCommand

TERMS, RETURNS = "example renewing > terms.toml", "example returns > returns.csv"
MODELS = "example models > models.py"
DATED = 'returns.csv --as-of 2025-06-30 --cover "24 months"'
# For each command, the lines of an example that can be run in an empty folder.
EXAMPLES = {
    "example": [TERMS],
    "cost": [TERMS, "cost terms.toml --set warranty.length=3 --plot cost.png"],
    "report": [TERMS, "report terms.toml --units 5000 --out terms.html"],
    "sweep": [TERMS, "sweep terms.toml --vary warranty.length=1:5:9"],
    "optimize": [TERMS, "optimize terms.toml --vary warranty.length=1:5 --minimize cost_rate"],
    "risk": [TERMS, "risk terms.toml --units 5000 --level 0.99"],
    "simulate": [TERMS, "simulate terms.toml --units 1e6"],
    "accrue": [
        "example fleet-sales > sales.csv",
        "example fleet-claims > claims.csv",
        'accrue sales.csv claims.csv --warranty "24 months" --as-of 2025-06-30',
    ],
    "fit": [RETURNS, f"fit {DATED}"],
    "forecast": [RETURNS, f'forecast {DATED} --period-length "1 month"'],
    "explain": [TERMS, "explain terms.toml"],
    "verify": [MODELS, "verify models.py:pump --identities identities"],
    "generate": [MODELS, "generate models.py --out kernels"],
    "schema": ["schema > scenario.schema.json"],
    "cache": ["cache --json"],
}

# The headings in the help, each with the parameter names of its options. An option that is not
# listed here comes first, under "Options".
GROUPS = {
    "The books and the budget": "previous adjustments fixes planned_sales",
    "Columns, if their names are not recognised": (
        "time count after by entry unit gap sold returned serial shipped built"
    ),
    "Columns of the claims": "claim repaired reported part amount mileage",
    "What the rows mean": "status rejected pending currency_column exchange line_type",
    "Covers, recalls and young products": "warranty_column part_warranty campaign campaigns prior",
    "Reading the data": (
        "cumulative failed running ages date_order decimal encoding sheet sales_sheet claims_sheet"
    ),
    "The model to fit": "family cumulative_hazard start defective shape after_repair frailty",
    "Readings, with --family gamma-process or wiener-process": "threshold power loss",
    "Output": "out plot plot_kind as_json latex currency",
    "General": "seed threads help",
}
GROUP_OF = {name: heading for heading, names in GROUPS.items() for name in names.split()}
# What the help shows for an option's value, if the option has no metavar. The default is NAME.
PLACEHOLDERS = {
    **{name: "COLUMN" for name, heading in GROUP_OF.items() if heading.startswith("Columns")},
    **dict.fromkeys(("status", "currency_column", "line_type", "warranty_column"), "COLUMN"),
    **{"campaign": "COLUMN", "loss": "COLUMN", "campaigns": "CODE=TABLE", "exchange": "CODE=RATE"},
    **{"part_warranty": "PART=TIME", "prior": "N,LOW,HIGH"},
    **dict.fromkeys(("level", "shape", "threshold", "power"), "NUMBER"),
    **dict.fromkeys(("periods", "seed", "threads"), "N"),
    **dict.fromkeys(("failed", "running", "rejected", "pending"), "WORDS"),
    **{"as_of": "DATE", "cover": "TIME", "cost": "AMOUNT", "cumulative_hazard": "FORMULA"},
    **{"start": "NAME=VALUE", "currency": "LABEL"},
}


class Command(TyperCommand):
    """A Typer command whose help shows an example, and then its options under headings."""

    def _arguments(self) -> list[Any]:
        return [x for x in self.params if x.param_type_name == "argument"]

    def collect_usage_pieces(self, ctx: Any) -> list[str]:
        """Returns the words of the usage line: the arguments, and then [OPTIONS]."""
        names = ((_name(x) + "..." * (x.nargs == -1), x.required) for x in self._arguments())
        return [*(name if is_required else f"[{name}]" for name, is_required in names), "[OPTIONS]"]

    def format_options(self, ctx: Any, formatter: Any) -> None:
        """Writes the example, the arguments and each group of options into the help."""
        sections: dict[str, list[tuple[str, str]]] = {
            "Arguments": [(_name(x), x.help) for x in self._arguments()],
            "Options": [],
            **{heading: [] for heading in GROUPS},
        }
        for option in self.get_params(ctx):
            if option.param_type_name == "option":
                sections[GROUP_OF.get(option.name or "", "Options")].append(_row(option))
        with formatter.section("Example"):
            for line in EXAMPLES[self.name or ""]:
                formatter.write(f"  warrantykit {line}\n")
        for heading, rows in sections.items():
            if rows:
                with formatter.section(heading):
                    formatter.write_dl(rows)


def _name(argument: Any) -> str:
    """Returns an argument's name as the help shows it, in capitals."""
    return str(argument.metavar or argument.name).upper()


def _row(option: Any) -> tuple[str, str]:
    """Returns an option's two cells in the help: its flags and placeholder, and its description.

    The description ends with the option's default, or says that the option is required.
    """
    flags = " / ".join([*option.opts, *option.secondary_opts])
    if option.is_flag:
        is_on = option.default is True
        return flags, option.help + " This is the default." * is_on
    has_default = option.show_default and option.default is not None and not option.required
    note = " Required." if option.required else f" Default: {option.default}." * bool(has_default)
    return f"{flags} {option.metavar or PLACEHOLDERS.get(option.name, 'NAME')}", option.help + note
