"""One JVM for each Python process, which takes call after call as lines of JSON."""

import atexit
import contextlib
import json
import os
import shutil
import subprocess
import sys
import tempfile
import threading
import time
import warnings
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any, BinaryIO

from . import _errors, _java

Writer = Callable[[BinaryIO], object]


class Progress:
    """Shows the stage of a call that takes a while: redrawn on a screen, and seldom in a log."""

    def __init__(self) -> None:
        self.redrawn = "ipykernel" in sys.modules or sys.stderr.isatty()
        self.start = time.monotonic()
        self.next = self.start + (1 if self.redrawn else 3)
        self.width = 0

    def show(self, stage: str) -> None:
        now = time.monotonic()
        if now >= self.next:
            self.next = now + (0.25 if self.redrawn else 10)
            line = f"{stage}: {now - self.start:.0f} s"
            self.width = max(self.width, len(line))
            text = f"\r{line:{self.width}}" if self.redrawn else f"discern: {line}\n"
            print(text, end="", file=sys.stderr, flush=True)

    def clear(self) -> None:
        if self.redrawn and self.width:
            print(f"\r{'':{self.width}}\r", end="", file=sys.stderr, flush=True)


class Session:
    """A running JVM. It ends by itself when this process does, since its input closes."""

    def __init__(self) -> None:
        self.scratch = tempfile.mkdtemp(prefix="discern-")
        self.errors = tempfile.TemporaryFile()  # noqa: SIM115
        try:
            self.process = subprocess.Popen(
                [*_java.command(f"-Djava.io.tmpdir={self.scratch}"), "session"],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=self.errors,
                encoding="utf-8",
                # Ctrl-C at an idle prompt is not meant for it.
                start_new_session=True,
            )
        except BaseException:
            self.errors.close()
            shutil.rmtree(self.scratch)
            raise

    def ask(self, request: Mapping[str, Any]) -> tuple[dict[str, Any], list[list[str]]]:
        """The last line of the answer, and the notices before it."""
        assert self.process.stdin and self.process.stdout
        with contextlib.suppress(OSError):
            print(json.dumps(request), file=self.process.stdin, flush=True)
        progress = Progress()
        notices = []
        try:
            for answer in map(json.loads, self.process.stdout):
                if "progress" in answer:
                    progress.show(answer["progress"])
                elif "notice" in answer:
                    notices.append(answer["notice"])
                else:
                    # The framework needs its folder only while it starts.
                    shutil.rmtree(self.scratch, ignore_errors=True)
                    return answer, notices
        finally:
            progress.clear()
        code = self.process.wait()
        self.errors.seek(0)
        said = self.errors.read().decode(errors="replace").strip()
        advice = "If memory ran out, set JAVA_OPTS=-Xmx to less." if code < 0 else _java.GET_JAVA
        raise _errors.DiscernError(f"Java ended with the code {code}. {advice}\n{said}")

    def close(self) -> None:
        self.process.kill()
        with contextlib.suppress(OSError, ValueError):
            self.process.communicate()
        self.errors.close()
        shutil.rmtree(self.scratch, ignore_errors=True)


_lock = threading.Lock()
_session: Session | None = None


def close() -> None:
    """Stops the JVM. The next call starts another."""
    global _session
    if _session is not None:
        _session.close()
        _session = None


def _forget() -> None:
    global _lock, _session
    _lock, _session = threading.Lock(), None


atexit.register(close)
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_forget)


def call(
    command: str,
    values: Mapping[str, Any],
    files: Mapping[str, Writer],
    formats: Sequence[str] = ("json",),
    arguments: Mapping[str, str] | None = None,
) -> dict[str, str]:
    """Runs a command on files that are written for it, and returns its result in each format.

    `arguments` names the caller's own argument for an option.
    """
    global _session
    with tempfile.TemporaryDirectory(prefix="discern-") as folder:
        paths = {name: str(Path(folder, f"{number}.in")) for number, name in enumerate(files)}
        for name, write in files.items():
            with open(paths[name], "wb") as out:
                write(out)
        request = {"command": command, "values": values, "files": paths, "formats": formats}
        with _lock:
            try:
                if _session is None or _session.process.poll() is not None:
                    close()
                    _session = Session()
                answer, notices = _session.ask(request)
            except BaseException:
                close()
                raise
    for notice in notices:
        text = _errors.spell(notice, arguments or {}).removeprefix("warning: ")
        warnings.warn(text, _errors.DiscernWarning, stacklevel=4)
    if "error" in answer:
        raise _errors.error(answer["error"], _errors.spell(answer["message"], arguments or {}))
    return answer
