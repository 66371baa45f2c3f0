"""From matched sales and claims to what is still owed on them."""
