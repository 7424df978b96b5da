from django.urls import path
from rest_framework.authentication import TokenAuthentication
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from plancatalog import urls


class Bare(APIView):
    authentication_classes = [TokenAuthentication]
    throttle_classes = []

    def get(self, request: Request) -> Response:
        return Response({"username": request.user.username})


urlpatterns = [path("bare/", Bare.as_view()), *urls.urlpatterns]
