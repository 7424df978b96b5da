from django import template
from django.utils.translation import get_language

from plancatalog.language import as_text
from plancatalog.language.catalog import language_names

register = template.Library()
register.filter(as_text)  # `{{ value|as_text }}` writes a number or a date as the reader does.


@register.simple_tag
def other_languages() -> list[tuple[str, str]]:
    return [(code, name) for code, name in language_names().items() if code != get_language()]
