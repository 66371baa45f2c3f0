"""The scenarios that `warrantykit example` prints."""
