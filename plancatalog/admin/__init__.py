"""The admin site: pages and templates. Every change goes through a service."""
