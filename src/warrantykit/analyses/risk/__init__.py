"""`risk`: the distribution of the total cost of a fleet, and the reserve that covers it.

The engine gives the characteristic function of one unit's cost, which is called its *transform*.
Units are independent, so the fleet's transform is a power of the unit's (`spectrum`). That is
inverted as a Fourier series (`total`), or the amounts are listed one by one (`listed`). The reserve
and the expected shortfall are read from the result (`tails`). The uncertainty of fitted lifetimes
makes the total a mixture of such distributions (`fits`).

An *atom* is a single amount that has a positive probability. Costs lie on a *lattice* if all are
multiples of one step. A count or a length of cover is handled as if it were a cost.
"""
