"""A scenario that states its warranty as rules."""

from pydantic import Field

from warrantykit.common.checks import Json
from warrantykit.user_models.model import Model

from .rule_resolving import Resolved, resolve_rules
from .rule_schema import Parameters, RuleSet
from .schema import Labelled
from .sections import as_table


class RuleScenario(Labelled):
    """A warranty that is stated as rules. `load` returns one for a file that has [rules]."""

    parameters: Parameters | None = Field(
        default=None, description="Numbers, times and lists that the rules read."
    )
    rules: RuleSet

    def to_dict(self) -> Json:
        """Returns the keys that were given, in the shape of the file. `load` takes it back."""
        return as_table(self)

    def to_model(self) -> Model:
        """Returns the derived equations as a model, whose expressions can be read and changed.

        The model is written out for the states and the set times that the parameters' present
        values give. So a count, an index and a 0 in a list become numbers, and the outputs are NaN
        where other values would put the set times in another order.

        Returns
        -------
        Model
            Its outputs are `expected_cost` and `expected_length`. An entry of a list is a parameter
            such as `rate_2`.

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
        return resolve_rules(self.rules, self.parameters, self.time_unit)
