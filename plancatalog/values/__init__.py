"""The domain's values, the same for services, documents and `verify`. No Django."""
