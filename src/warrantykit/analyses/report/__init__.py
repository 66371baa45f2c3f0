"""`report`: one self-contained HTML page, for a reader who does not have warrantykit."""
