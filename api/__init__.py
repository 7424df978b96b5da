"""The REST interface: serializers, views and permissions."""
