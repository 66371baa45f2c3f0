"""The analyses of a warranty. Each has a folder with its function, its result and its plots.

These terms are used throughout:

- A *statement* is a warranty in any of its forms: a scenario, a set of rules or a user's `Model`.
- A *path* is the dotted name of an input, such as `warranty.length`.
- A *case* is one set of values for the paths. A *batch* is many cases that are solved together.
- A *figure* is a number that a statement gives for each case: a *cost key* such as `expected_cost`
  or `repairs`, a part of the cost's breakdown, or another output of a user's model.
"""
