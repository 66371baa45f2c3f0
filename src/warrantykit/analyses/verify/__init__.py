"""`verify`: whether other ways to a warranty's figures agree with the usual one."""
