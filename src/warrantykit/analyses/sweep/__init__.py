"""`sweep`: many variants of one scenario at once, as a grid or a catalogue of parts."""
