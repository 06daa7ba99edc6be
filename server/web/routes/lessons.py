"""Lessons: the list, each one, their pictures, and the reading of one that a visitor has."""

from flask import Blueprint, Response, abort, request, send_file

from server.web.routes.incoming import services, uploaded
from server.workers import lesson_jobs
from solver.core.game import Json
from solver.markdown.pictures import PICTURE_FOLDER, PICTURE_TYPES, is_picture_in

routes = Blueprint("lessons", __name__)

# An SVG file may hold scripts, which would run as this site's if it were opened by itself.
_PICTURE_POLICY = (
    "sandbox; default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:"
)


@routes.after_request
def keep_fresh(response: Response) -> Response:
    response.cache_control.no_cache = True
    return response


@routes.get("/api/lessons/<language>.json")
def listing(language: str) -> Json:
    return services().courses.ask(lambda library: library.listing(language))


@routes.get("/api/lessons/<language>/<wanted>.json")
def lesson(language: str, wanted: str) -> Json:
    return services().courses.ask(lambda library: library.lesson(wanted, language))


@routes.post("/api/lessons")
def read_lesson() -> Json:
    with uploaded() as (path, name):
        return services().referees.run(lesson_jobs.read, path, name, owner=request.remote_addr)


@routes.get(f"/{PICTURE_FOLDER}<name>")
def picture(name: str) -> Response:
    courses = services().courses
    path = courses.ask(lambda library: library.course.pictures.get(name))
    if not (path and courses.folder and is_picture_in(path, courses.folder)):
        abort(404)
    kind = PICTURE_TYPES[name.rpartition(".")[2]]
    response = send_file(path.resolve(), kind, download_name=name, etag=False)
    response.headers["Content-Security-Policy"] = _PICTURE_POLICY
    response.headers["X-Content-Type-Options"] = "nosniff"
    return response
