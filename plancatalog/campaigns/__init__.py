"""Many lots that are worked on together, each through the services of the single lot."""
