"""An authority's schemes in the admin."""
