"""The class of a scenario that states its warranty as rules: events, and what each one pays."""

from pydantic import Field

from warrantykit.common.checks import Json
from warrantykit.user_models.model import Model

from .rule_resolving import Resolved, resolve_rules
from .rule_schema import Parameters, RuleSet
from .schema import Labelled
from .sections import as_table


class RuleScenario(Labelled):
    """A warranty that is stated as rules: a list of events, and what each one pays.

    `load` returns a `RuleScenario` for a file that has a [rules] table. It is immutable.
    """

    parameters: Parameters | None = Field(
        default=None,
        description="Named values that the formulas in [rules] may read. Each is a number, a time "
        'such as "30 days", or a list, which may be nested.',
    )
    rules: RuleSet

    def to_dict(self) -> Json:
        """Returns the scenario as nested dicts and lists, in the shape of its TOML file.

        Returns
        -------
        dict
            The keys that were given, without the defaults. `load` accepts this dict.

        Examples
        --------
        >>> import warrantykit as wk
        >>> rules = {"until": 3, "events": {"failure": {"rate": 0.5, "pay": 100}}}
        >>> wk.load({"rules": rules}).to_dict()["rules"]["until"]
        3.0
        """
        return as_table(self)

    def to_model(self) -> Model:
        """Returns the equations derived from the rules, as a `Model` to read, change or compile.

        The equations are written for the states, and for the order of the events at set times,
        that the parameters' present values give. So a parameter that is a count or an index, and a
        0 in a list, become constants. The outputs are NaN for parameter values that would put the
        set times in another order.

        Returns
        -------
        Model
            A model with the outputs `expected_cost` and `expected_length`. Each entry of a list
            becomes a separate parameter, such as `rate_2` for ``rate[2]``.

        Raises
        ------
        InputError
            If the equations cannot be written out, as for rules that can only be simulated.

        Examples
        --------
        >>> import warrantykit as wk
        >>> failure = {"rate": "failures", "pay": 100}
        >>> rules = {"until": 3, "events": {"failure": failure}}
        >>> wk.load({"parameters": {"failures": 0.5}, "rules": rules}).to_model().outputs
        {'expected_cost': 300*failures, 'expected_length': 3}
        """
        from warrantykit.rules.writing_out import write_out  # SymPy is slow to import

        resolved = self._resolved()
        outputs, defaults = write_out(resolved.rules, resolved.values)
        return Model(
            outputs, defaults, title=self.title, currency=self.currency, time_unit=self.time_unit
        )

    def _resolved(self) -> Resolved:
        """Returns the parsed rules and their parameters' values, with any data fitted."""
        return resolve_rules(self.rules, self.parameters, self.time_unit)
