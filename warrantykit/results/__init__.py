"""What the functions return. Each attribute is a key of the command's JSON."""
