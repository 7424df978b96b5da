"""The admin in-process, used as a browser would: by reading a page and sending its form."""

from html.parser import HTMLParser

from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client, TestCase


def visit(api, address="", **query):
    client = Client()
    client.force_login(api.user, "django.contrib.auth.backends.ModelBackend")
    return Page(client, client.get(f"/admin/{address}", query or None, follow=True))


def open_lot(lot, step=""):
    return visit(lot.api, f"lots/{lot.id}/{step}")


class Page(HTMLParser):
    def __init__(self, client, response):
        super().__init__()
        self.client, self.response, self.status = client, response, response.status_code
        self.path = response.request["PATH_INFO"]
        self.links, self.images, self.rows, self.tags = {}, [], [], []
        self.action, self.fields = None, {}
        self._words, self._starts, self._in_form, self._name = [], {}, False, None
        if response["Content-Type"].startswith("text/html"):
            self.feed(response.text)
        self.text = self._since(0)

    def handle_starttag(self, tag, attributes):
        values = dict(attributes)
        self.tags.append((tag, values))
        self._starts[tag] = len(self._words), values
        if tag in ("p", "li", "td", "th", "dt", "dd", "h1", "h2", "caption"):
            self._words.append(" ")
        if tag == "tr":
            self.rows.append([])
        elif tag == "img":
            self.images.append(values["src"])
        elif tag == "form":
            self._in_form = values.get("method") == "post" and "id" not in values
            self.action = values["action"] if self._in_form else self.action
        elif self._in_form:
            self._read_field(tag, values)

    def _read_field(self, tag, values):
        self._name = values.get("name", self._name)
        kind = values.get("type", tag)
        if kind == "checkbox" and "checked" in values:
            self.fields.setdefault(self._name, []).append(values.get("value", "on"))
        elif kind in ("text", "hidden", "date") or "selected" in values:
            self.fields[self._name] = values.get("value", "")
        elif kind == "option":
            self.fields.setdefault(self._name, values["value"])

    def handle_endtag(self, tag):
        start, values = self._starts.get(tag, (0, {}))
        if tag == "a":
            self.links[self._since(start)] = values["href"]
        elif tag in ("td", "th"):
            self.rows[-1].append(self._since(start))
        elif tag == "form":
            self._in_form = False

    def handle_data(self, data):
        self._words.append(data)

    def _since(self, start):
        return " ".join("".join(self._words[start:]).split())

    def get(self, address):
        address = self.path + address if address.startswith("?") else address
        return Page(self.client, self.client.get(address, follow=True))

    def click(self, label):
        return self.get(self.links[label])

    def submit(self, action=None, **changes):
        if "file" in changes:
            changes["file"] = SimpleUploadedFile("upload", changes["file"])
        with TestCase.captureOnCommitCallbacks(execute=True):
            response = self.client.post(action or self.action, self.fields | changes)
        if response.status_code == 302:
            return self.get(response.url)
        return Page(self.client, response)

    def upload(self, file, **fields):
        """Sends a file, and confirms its reading by sending it again, as admin.js does."""
        shown = self.submit(file=file, **fields)
        assert "How the file was read" in shown.text, shown.text
        return shown.submit(file=file)

    def row(self, first_cell):
        [row] = [row[1:] for row in self.rows if row[0] == first_cell]
        return row
