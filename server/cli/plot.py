"""The picture that `trieur bench --plot` writes: time, work and cost on log-log axes."""

from pathlib import Path

from matplotlib.figure import Figure

from solver.core.game import Json
from solver.formats.writing import replace_file
from solver.games.registry import find_game
from solver.lab.curves import time_measure
from solver.lab.experiment import Experiment, is_one_row
from solver.messages.errors import InputError
from solver.messages.strings import number, t

_FORMATS = ("png", "svg", "pdf")
_MOST_TICKS = 8
_MARKERS, _COLOURS = "os^DvP", 10  # Matplotlib's colours come round again after ten.


def format_of(path: str) -> str:
    suffix = Path(path).suffix.lower().lstrip(".")
    if suffix not in _FORMATS:
        raise InputError("error.plot_format", known=", ".join(_FORMATS)).at(file=path)
    return suffix


def _plain(text: str) -> str:
    return text.replace("$", r"\$")  # Matplotlib would read mathematics there.


def _label(curve: Json, measure: str, symbol: str) -> str:
    label = _plain(curve["algorithm"]) + (f", n = {curve['size']}" if curve["size"] else "")
    if (exponent := curve[measure]["exponent"]) is not None:
        power = f"{symbol}$^{{{number(exponent, '.2f').replace(',', '{,}')}}}$"
        key = "cli.plot.grows_net" if "start_up" in curve[measure] else "cli.plot.grows"
        label = t(key, name=label, power=power)
    has_theory = curve["theory"] and measure != "cost"
    return f"{label} {t('cli.bench.theory', power=curve['theory_text'])}" if has_theory else label


def _caption(experiment: Experiment) -> str:
    first, colours = experiment.first_seed, ", ".join(map(str, experiment.colours))
    settings = find_game(experiment.game).settings
    is_one_size = experiment.varies == "colours" and len(experiment.sizes) == 1
    side = experiment.sizes[0] if is_one_size else "n"
    parts = [experiment.game, f"{1 if is_one_row(settings) else experiment.rows or side}×{side}"]
    if "colours" in settings:
        count = experiment.colours[0] if len(experiment.colours) == 1 else None
        parts.append(t("cli.plot.coloured", colours=colours, count=count))
    key = "cli.plot.one_seed" if experiment.largest or experiment.seeds == 1 else "cli.plot.medians"
    return t(
        key, puzzles=", ".join(parts), first=str(first), last=str(first + experiment.seeds - 1)
    )


def draw(path: str, experiment: Experiment, curves: list[Json]) -> None:
    figure = Figure(figsize=(14, 4.8 + 0.2 * len(curves)), layout="constrained")
    drawn_names = {curve["algorithm"] for curve in curves if curve["cost"]}
    missing = ", ".join(name for name in experiment.algorithms if name not in drawn_names)
    note = "\n" + t("cli.plot.missing", names=_plain(missing)) if missing else ""
    figure.supxlabel(_caption(experiment) + note, fontsize="medium", wrap=True)
    symbol = t(f"cli.bench.symbol.{experiment.varies}")
    measures = time_measure(curves), "work", "cost"
    for axes, measure in zip(figure.subplots(1, len(measures)), measures, strict=True):
        drawn = [(rank, curve) for rank, curve in enumerate(curves) if curve[measure]]
        for rank, curve in drawn:
            values, colour = curve[measure], f"C{rank % _COLOURS}"
            marker = _MARKERS[rank // _COLOURS % len(_MARKERS)]
            axes.plot(curve["x"], values["median"], marker=marker, color=colour)
            axes.fill_between(curve["x"], values["low"], values["high"], alpha=0.2, color=colour)
        axes.set(
            xlabel=t(f"cli.plot.axis.{experiment.varies}"), ylabel=t(f"cli.plot.axis.{measure}")
        )
        axes.grid(alpha=0.3)
        if any(max(curve[measure]["high"]) > 0 for _, curve in drawn):
            axes.set(xscale="log", yscale="log")
            sizes = sorted({size for _, curve in drawn for size in curve["x"]})
            if len(sizes) <= _MOST_TICKS and not experiment.largest:
                axes.set_xticks(sizes, [number(size) for size in sizes])
                axes.set_xticks([], minor=True)
            labels = [_label(curve, measure, symbol) for _, curve in drawn]
            below = {"loc": "upper center", "bbox_to_anchor": (0.5, -0.15), "frameon": False}
            axes.legend(axes.get_lines(), labels, fontsize="small", **below)
    with replace_file(path) as output:
        figure.savefig(output, format=format_of(path), dpi=130)
