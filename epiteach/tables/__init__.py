"""Tables for reading: `et.table` and `et.compare`."""
