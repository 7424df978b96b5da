from django.conf import settings
from rest_framework import serializers
from rest_framework.viewsets import ViewSet

from api.authentication import token_of
from api.operations import Values, operation
from api.serializers.common import Output
from plancatalog.accounts.models import User


class AuthoritySerializer(Output):
    code = serializers.CharField()
    name = serializers.CharField()


class MeSerializer(Output):
    id = serializers.UUIDField(help_text="The `actor_id` of this user's audit entries.")
    username = serializers.CharField()
    full_name = serializers.CharField()
    authority = AuthoritySerializer(allow_null=True)
    roles = serializers.ListField(child=serializers.CharField())
    time_zone = serializers.CharField(help_text="The service's, in which bare dates are read.")
    token_is_read_only = serializers.BooleanField(help_text="If so, it can change nothing.")


class MeViews(ViewSet):
    @operation("Who the token belongs to", name="get_me", response=MeSerializer)
    def show(self, user: User, values: Values) -> Values:
        authority = user.authority
        return {
            "id": user.pk,
            "username": user.username,
            "full_name": user.full_name,
            "authority": authority and {"code": authority.code, "name": authority.name},
            "roles": user.roles,
            "time_zone": settings.TIME_ZONE,
            "token_is_read_only": token_of(self.request).read_only,
        }
