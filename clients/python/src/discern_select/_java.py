"""Finds Java, and starts Discern's launcher on it."""

import os
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

from ._errors import DiscernError

LAUNCHER = Path(__file__).parent / "runtime" / "lib" / "discern" / "launcher.jar"
GET_JAVA = (
    "Discern needs Java 17 or later. Install it with `conda install -c conda-forge openjdk`, with "
    "your system's package manager or from https://adoptium.net, or point JAVA_HOME at it."
)
# The JVM would log to standard output, where it would spoil a result.
OPTIONS = [
    "-Xlog:disable",
    "-Xlog:all=warning,cds*=off:stderr",
    "-XX:+DisplayVMOutputToStderr",
    "-XX:-UsePerfData",
    "-XX:MaxRAMPercentage=60",
    "-Dsun.misc.unsafe.memory.access=allow",
    "-Ddiscern.feature=discern-embedded",
]


def command(*properties: str) -> list[str]:
    """The start of a command line. JAVA_OPTS comes last, and so wins."""
    home = os.environ.get("JAVA_HOME")
    java = shutil.which("java", path=os.path.join(home, "bin") if home else None)
    if java is None:
        place = f"in JAVA_HOME, {home}" if home else "on the PATH"
        raise DiscernError(f"There is no java {place}. {GET_JAVA}")
    own = shlex.split(os.environ.get("JAVA_OPTS", ""), posix=os.name == "posix")
    return [java, *OPTIONS, *properties, *own, "-jar", str(LAUNCHER)]


def main() -> None:
    """The command `discern`."""
    size = shutil.get_terminal_size()
    properties = {
        "discern.terminal.out": str(sys.stdout.isatty()).lower(),
        "discern.terminal.err": str(sys.stderr.isatty()).lower(),
        "discern.terminal.size": f"{size.lines} {size.columns}",
    }
    if os.environ.get("TMPDIR"):
        properties["java.io.tmpdir"] = os.environ["TMPDIR"]
    try:
        words = command(*(f"-D{key}={value}" for key, value in properties.items())) + sys.argv[1:]
    except DiscernError as absent:
        sys.exit(f"discern: {absent}")
    if os.name == "posix":
        os.execv(words[0], words)
    sys.exit(subprocess.call(words))
