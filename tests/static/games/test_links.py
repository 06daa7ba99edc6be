"""The check of a course knows the links that the page takes."""

from solver.courses.scenes import PARAMETERS, VIEWS
from solver.games.levels import levels_of
from solver.games.registry import GAMES
from tests.static.games.page import page_answers


def test_python_knows_the_page_s_parameters_views_and_levels():
    for game, page in zip(GAMES.values(), page_answers("links", list(GAMES)), strict=True):
        own = {
            name: list(game.link_choices.get(name, ()))
            for name in ("another", "exchange", "play", "view")
        }
        views = {*VIEWS, *own.pop("view"), "lessons", "room", "home", "slide"}
        assert set(page.pop("parameters")) == {*PARAMETERS, "puzzle"}
        levels = sum(map(len, levels_of(game).values()))
        assert (set(page.pop("views")), page.pop("levels"), page) == (views, levels, own)
