"""`cost` and `simulate`: what one scenario costs, or which of several costs least."""
