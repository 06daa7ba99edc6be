"""`trieur mark`."""

import argparse
import signal
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import replace
from functools import partial
from pathlib import Path

from server.cli import console
from server.cli.inputs import expand_wildcards
from server.cli.marking.feedback import feedback_zip
from server.cli.marking.hand_ins import HandIn, Student, open_hand_ins, read_contents
from server.cli.marking.marks import Mark, Table, csv_columns, csv_row
from server.cli.marking.running import Marking, bubblewrap_here, mark_hand_in
from server.cli.marking.worksheet import Worksheet
from server.cli.outputs import Output, add_csv_options
from server.cli.parallel.mapping import ParallelMap
from server.cli.parallel.options import add_parallel_options, choose_map
from solver.exercises.exercise import Exercise
from solver.exercises.finding import find_exercise
from solver.exercises.references import reference_results
from solver.formats.spreadsheet import to_csv
from solver.messages.errors import InputError, TrieurError
from solver.messages.strings import spoken, t


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("exercise", metavar="EXERCISE", help=t("cli.exercise"))
    add("hand_ins", metavar="HAND-IN", nargs="+", help=t("cli.mark.hand_ins"))
    add("--first-seed", metavar="N", type=console.seed, help=t("cli.mark.first_seed"))
    add("--json", action="store_true", help=t("cli.mark.json"))
    add_csv_options(parser, t("cli.mark.csv"))
    add("--worksheet", metavar="FILE", help=t("cli.mark.worksheet"))
    add("--feedback", metavar="FILE.zip", help=t("cli.mark.feedback"))
    add("--no-bubblewrap", action="store_true", help=t("cli.mark.no_bubblewrap"))
    add_parallel_options(parser)


class _Outputs:
    """Refused before the work, and written only once all of it is done."""

    def __init__(self, options: argparse.Namespace, inputs: Sequence[str]) -> None:
        self._options = options
        self._worksheet = Worksheet.read(options.worksheet) if options.worksheet else None
        taken = [*inputs, *filter(None, [options.worksheet])]

        def output(path: str | None) -> Output | None:
            if not path:
                return None
            made = Output(path, taken, has_json=options.json)
            taken.append(path)
            return made

        self._copy = output(str(self._worksheet.copy_path) if self._worksheet else None)
        self.csv, self.feedback = output(options.csv), output(options.feedback)

    def _contents(self, exercise: Exercise, marks: list[Mark]) -> Iterator[tuple[Output, bytes]]:
        options = self._options
        if self.csv:
            rows = (csv_row(exercise, mark) for mark in marks)
            yield self.csv, to_csv(csv_columns(exercise), rows, semicolons=options.semicolons)
        if self._worksheet and self._copy:
            content, notes = self._worksheet.filled([(mark.student, mark.share) for mark in marks])
            for note in notes:
                console.complain(note)
            yield self._copy, content
        if self.feedback:
            yield self.feedback, feedback_zip(exercise, self._addressed(marks), spoken())

    def _addressed(self, marks: list[Mark]) -> list[Mark]:
        """Some versions of Moodle take a group's number for a student's, so it is left out."""
        if not (sheet := self._worksheet):
            if any(mark.student.id is not None for mark in marks):
                console.inform(t("mark.feedback.unchecked"))
            return marks
        unsafe = [mark.student for mark in marks if sheet.has_wrong_number(mark.student)]
        if unsafe:
            values = {"count": len(unsafe), "name": unsafe[0].name}
            console.complain(t("mark.feedback.unnumbered", **values))
        return [
            replace(mark, student=Student(mark.student.name)) if mark.student in unsafe else mark
            for mark in marks
        ]

    def write(self, exercise: Exercise, marks: list[Mark]) -> bool:
        """One file that cannot be written does not cost the others."""
        are_written = True
        for output, content in self._contents(exercise, marks):
            try:
                output.write(content)
                if output.path != console.STANDARD:
                    console.inform(t("mark.written", name=output.path))
            except InputError as problem:
                console.complain(problem)
                are_written = False
        return are_written


@contextmanager
def _stopping_as_at_ctrl_c() -> Iterator[None]:
    """A closed terminal or a `kill` must not leave the class's files behind either."""
    numbers = [getattr(signal, name) for name in ("SIGTERM", "SIGHUP") if hasattr(signal, name)]
    usual = [number for number in numbers if signal.getsignal(number) == signal.SIG_DFL]
    for number in usual:
        signal.signal(number, signal.default_int_handler)
    try:
        yield
    finally:
        for number in usual:
            signal.signal(number, signal.SIG_DFL)


def _has_bubblewrap(
    options: argparse.Namespace, private: tuple[str, ...], parallel_map: ParallelMap
) -> bool:
    """Says which protection is in force. A worker that then lacks it runs nothing."""
    if options.no_bubblewrap:
        works, reason = False, t("mark.protection.refused")
    elif isinstance(found := next(parallel_map(bubblewrap_here, [private])), TrieurError):
        raise found
    else:
        works, said = found
        reason = t(f"mark.protection.{'broken' if said else 'absent'}", said=said)
    console.inform(t(f"mark.protection.{'full' if works else 'limits'}", reason=reason))
    return works


def _marks(marking: Marking, hand_ins: list[HandIn], parallel_map: ParallelMap) -> Iterator[Mark]:
    sent = ((hand_in.student, read_contents(hand_in)) for hand_in in hand_ins)
    marks = parallel_map(partial(mark_hand_in, marking), sent)
    for rank, hand_in in enumerate(hand_ins, 1):
        console.show_progress(
            t("cli.mark.marking", rank=rank, total=len(hand_ins), name=hand_in.student.name)
        )
        if isinstance(mark := next(marks), TrieurError):
            mark = Mark(hand_in.student, marking.exercise.out_of, problem=mark)
        yield mark


def run(options: argparse.Namespace) -> int:
    exercise, names = (
        find_exercise(options.exercise, options.first_seed),
        expand_wildcards(options.hand_ins),
    )
    outputs, marks = _Outputs(options, [str(exercise.path), *names]), list[Mark]()
    own = (".", str(exercise.path.parent), *names, *filter(None, [options.worksheet]))
    private = tuple(str(Path(path).resolve()) for path in own)
    with ExitStack() as stack:
        stack.enter_context(_stopping_as_at_ctrl_c())
        for output in filter(None, (outputs.csv, outputs.feedback)):
            stack.enter_context(output.alone())
        hand_ins, strays = stack.enter_context(open_hand_ins(names))
        if strays:
            console.complain(t("mark.strays", count=len(strays), name=strays[0]))
        console.show_progress(t("cli.mark.solving"))
        references = reference_results(exercise)
        originals = {case: case.file.read_bytes() for case in exercise.cases if case.file}
        parallel_map = stack.enter_context(choose_map(options, len(hand_ins)))
        has_bubblewrap = _has_bubblewrap(options, private, parallel_map)
        marking = Marking(exercise, references, originals, has_bubblewrap, private, spoken())
        table = Table(exercise, [hand_in.student for hand_in in hand_ins])
        if not options.json:
            console.say(table.heading())
        for mark in _marks(marking, hand_ins, parallel_map):
            marks.append(mark)
            if options.json:
                console.say_json(mark.to_json())
            else:
                console.say(table.line(mark))
    doubts = sum(mark.points is None for mark in marks)
    console.inform(t("mark.summary", marked=len(marks) - doubts, review=doubts))
    return console.SUCCESS if outputs.write(exercise, marks) else console.BAD_INPUT
