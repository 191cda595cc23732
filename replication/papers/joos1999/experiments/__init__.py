"""The runs behind the chapter, a module to a subject."""
