"""Puts Discern's bundles into the package. It builds them, unless DISCERN_TARBALL names a build."""

import os
import shutil
import subprocess
import tarfile
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

# OR-Tools and Karaf belong to neither feature, and so stay out.
FEATURES = ["discern-embedded", "discern-serve"]
ALWAYS = (
    "LICENSE",
    "NOTICE",
    "licenses/README.md",
    "licenses/texts/",
    "lib/discern/launcher.jar",
    "system/org/apache/felix/org.apache.felix.framework/",
    "system/org/discern/discern-features/",
)


def bundle_folders(features: ElementTree.Element, name: str) -> Iterator[str]:
    for member in features.findall(f"{{*}}feature[@name='{name}']/*"):
        text = (member.text or "").strip()
        if member.tag.endswith("}feature"):
            yield from bundle_folders(features, text)
        elif member.tag.endswith("}bundle"):
            group, artifact, version = text.removeprefix("mvn:").split("/")
            yield f"system/{group.replace('.', '/')}/{artifact}/{version}/"


def unpack(tarball: Path, folder: Path) -> None:
    with tarfile.open(tarball) as archive:
        files = {each.name.split("/", 1)[1]: each for each in archive if each.isfile()}

        def content(name: str) -> bytes:
            stream = archive.extractfile(files[name])
            assert stream is not None
            return stream.read()

        listing = next(name for name in files if name.startswith(ALWAYS[-1]))
        features = ElementTree.fromstring(content(listing))
        wanted = ALWAYS + tuple(
            path for name in FEATURES for path in bundle_folders(features, name)
        )
        for name in files:
            if name.startswith(wanted):
                (folder / name).parent.mkdir(parents=True, exist_ok=True)
                (folder / name).write_bytes(content(name))


def build(checkout: Path, version: str) -> Path:
    maven = shutil.which("mvn")
    if maven is None:
        raise RuntimeError("Building discern-select needs Maven 3.8 or later: put mvn on the PATH.")
    options = "-B -q -Dquick -DnoKar -Dmaven.test.skip=true package -pl distribution -am"
    subprocess.run([maven, *options.split()], cwd=checkout, check=True)
    return checkout / "distribution" / "target" / f"discern-{version}.tar.gz"


class BundlesHook(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        root = Path(self.root).resolve()
        if (root / "src" / "discern_select" / "runtime").is_dir():
            return  # A source distribution holds them already.
        given = os.environ.get("DISCERN_TARBALL")
        self.folder = tempfile.TemporaryDirectory()
        unpack(
            Path(given) if given else build(root.parents[1], self.metadata.version),
            Path(self.folder.name),
        )
        prefix = "src/" if self.target_name == "sdist" else ""
        build_data["force_include"][self.folder.name] = f"{prefix}discern_select/runtime"

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        if hasattr(self, "folder"):
            self.folder.cleanup()
