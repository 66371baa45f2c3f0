"""Small things that every layer needs. They import none of those layers."""
