"""Write every figure and table to a folder, with a manifest."""

from replication.export.folder import export_results

#: The released name.
export = export_results

__all__ = ["export", "export_results"]
