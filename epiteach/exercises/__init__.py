"""The answers to the chapters' exercises, and practice problems made to order."""
