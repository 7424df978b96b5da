"""Finds the parts of an XLSX or XLSB file by its relationships, wherever they lie."""

import io
import posixpath
import shutil
import zipfile
from typing import IO
from urllib.parse import unquote

from lxml import etree

from .appearance import Refused
from .xml import parsed


class Package:
    def __init__(self, archive: zipfile.ZipFile) -> None:
        self._archive = archive
        self._names = {_spelling(name): name for name in archive.namelist()}
        documents = [path for kind, path in self._related("").values() if kind == "officeDocument"]
        usual = ["xl/workbook.xml", "xl/workbook.bin"]
        self.workbook = next((path for path in documents + usual if path in self._names), "")
        self.extension = self.workbook.rpartition(".")[2]
        self.parts = self._related(self.workbook)  # Kind and path, by relationship.
        if not any(kind == "worksheet" for kind, _ in self.parts.values()):
            raise Refused("unsupported_format")

    def open(self, path: str) -> IO[bytes]:
        return self._archive.open(self._names[path]) if path in self._names else io.BytesIO()

    def path_of(self, kind: str) -> str:
        paths = (path for each, path in self.parts.values() if each == kind)
        return next(paths, _spelling(self._usual_path(kind)))

    def repacked(self) -> bytes | None:
        """The file with its parts where calamine looks for them, or None if they are there."""
        moves = {f"xl/workbook.{self.extension}": self.workbook}
        moves |= {self._usual_path(k): self.path_of(k) for k in ("sharedStrings", "styles")}
        sheets = {key: part for key, part in self.parts.items() if part[0].endswith("sheet")}
        if all(self._names.get(path, usual) == usual for usual, path in moves.items()) and all(
            self._names.get(path, "").startswith(f"xl/{kind}s/") for kind, path in sheets.values()
        ):
            return None
        schemas = "http://schemas.openxmlformats.org"
        kinds = f"{schemas}/officeDocument/2006/relationships"
        namespace = f"{schemas}/package/2006/relationships"
        root, links = (etree.Element("Relationships", xmlns=namespace) for _ in range(2))
        target = f"xl/workbook.{self.extension}"
        etree.SubElement(
            root, "Relationship", Id="a", Type=f"{kinds}/officeDocument", Target=target
        )
        for number, (key, (kind, path)) in enumerate(sheets.items(), 1):
            target = f"{kind}s/sheet{number}.{self.extension}"
            etree.SubElement(links, "Relationship", Id=key, Type=f"{kinds}/{kind}", Target=target)
            moves[f"xl/{target}"] = path
        file = io.BytesIO()
        with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
            archive.writestr("_rels/.rels", etree.tostring(root))
            archive.writestr(f"xl/_rels/workbook.{self.extension}.rels", etree.tostring(links))
            for usual, path in moves.items():
                if path in self._names:
                    with archive.open(usual, "w") as part:
                        shutil.copyfileobj(self.open(path), part)
        return file.getvalue()

    def _usual_path(self, kind: str) -> str:
        return f"xl/{kind}.{self.extension}"

    def _related(self, path: str) -> dict[str, tuple[str, str]]:
        folder, name = posixpath.split(path)
        xml = self.open(posixpath.join(folder, "_rels", f"{name}.rels")).read()
        return {
            link.get("Id", ""): (
                link.get("Type", "").rpartition("/")[2],
                _spelling(posixpath.join(folder, link.get("Target", "").replace("\\", "/"))),
            )
            for link in (parsed(xml).iter("{*}Relationship") if xml else ())
        }


def _spelling(path: str) -> str:
    return posixpath.normpath(unquote(path).replace("\\", "/")).lstrip("/").lower()
