"""`verify`: checks a warranty's figures against independent ways of computing them."""
