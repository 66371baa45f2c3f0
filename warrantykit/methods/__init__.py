"""From `Terms` to a kernel's results. `choice.py` picks the model; the rest feed one each."""
