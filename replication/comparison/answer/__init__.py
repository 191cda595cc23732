"""The chapter's three headlines, and the conventions under which each is computed."""
