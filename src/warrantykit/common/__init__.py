"""What every room needs: errors, checks, times, files, and the base of results and plots."""
