"""How each result draws itself. Only `canvas.py` imports Matplotlib, and only when it draws."""
