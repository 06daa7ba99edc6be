"""The picture that `trieur bench --plot` writes: time, work and cost on log-log axes."""

from pathlib import Path

from matplotlib.figure import Figure

from solver.core.game import Json
from solver.formats.writing import replace_file
from solver.lab.curves import MEASURES
from solver.lab.experiment import Experiment
from solver.messages.errors import InputError

_FORMATS = ("png", "svg", "pdf")


def format_of(path: str) -> str:
    suffix = Path(path).suffix.lower().lstrip(".")
    if suffix not in _FORMATS:
        raise InputError("error.plot_format", known=", ".join(_FORMATS)).at(file=path)
    return suffix


def _label(curve: Json, measure: str) -> str:
    label = curve["algorithm"] + (f", n = {curve['size']}" if curve["size"] else "")
    if (exponent := curve[measure]["exponent"]) is not None:
        label += f": slope {exponent:.2f}"
    return str(
        label + (f" (theory {curve['theory']:g})" if curve["theory"] and measure != "cost" else "")
    )


def draw(path: str, experiment: Experiment, curves: list[Json]) -> None:
    figure = Figure(figsize=(14, 4.5), layout="constrained")
    for axes, measure in zip(figure.subplots(1, len(MEASURES)), MEASURES, strict=True):
        for curve in curves:
            values = curve[measure]
            axes.plot(curve["x"], values["median"], marker="o", label=_label(curve, measure))
            axes.fill_between(curve["x"], values["low"], values["high"], alpha=0.2)
        axes.set(xlabel=experiment.varies, ylabel=measure)
        axes.grid(alpha=0.3)
        if any(max(curve[measure]["high"]) > 0 for curve in curves):
            axes.set(xscale="log", yscale="log")
            axes.legend(fontsize="small")
    with replace_file(path) as output:
        figure.savefig(output, format=format_of(path), dpi=130)
