"""One model's likelihood: its maximum, its intervals, and draws from it."""
