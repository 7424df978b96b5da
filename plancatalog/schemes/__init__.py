"""An authority's schemes: standing rules that take the choices away from the single lot."""
