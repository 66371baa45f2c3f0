"""From `Terms` to numbers. `choice.py` picks the model, and each model has a file."""
