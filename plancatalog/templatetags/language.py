"""`{{ value|as_text }}` writes a number or a date as the reader's language does."""

from django import template

from plancatalog.language import as_text

register = template.Library()
register.filter(as_text)
