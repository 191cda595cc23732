"""Build the part of the site that runs notebooks in a browser, and drive it."""
