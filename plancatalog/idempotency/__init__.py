"""Making a retried request harmless."""
