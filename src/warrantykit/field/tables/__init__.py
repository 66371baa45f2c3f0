"""Reads field data from files, frames and arrays, in the layouts that people and programs use.

There are two steps. `sources.open_table` turns any source into a `DataTable` of named columns.
`reading.read_data` then works out what the columns mean, and returns lifetimes or histories of
repairs. The reader of sales and claims, in `field.books`, shares the first step.

These terms recur:

- A role is what a column is used for, such as `time`, `status` or `count`. Each role has an option
  of the same name, with which the user can choose the column.
- A survivor is a unit that had not failed when it was last seen, so its age is right-censored.
- A note says how something was read, a remark says which data were left out, and a caution is a
  guess that may be wrong. Each caution becomes a `DataWarning`.
"""
