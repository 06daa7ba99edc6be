"""All that the routes and the socket events work with."""

from pathlib import Path

from server.rooms.admission import Admission
from server.rooms.competition import Competition
from server.rooms.database import Database
from server.rooms.host_key import HostKey
from server.rooms.presence import Presence
from server.rooms.questions import Questions
from server.rooms.records import Records
from server.rooms.upkeep import Upkeep
from server.rooms.withholding import Withholding
from server.web import uploads
from server.web.courses import Courses
from server.web.exercises import Exercises
from server.workers.pool import Pool
from server.workers.searches import Searches

_REFEREES = 2
_REFEREE_SECONDS = 30  # for one file
_MOST_FILES_WAITING = 1000


class Services:
    def __init__(self, data_dir: Path, course: Path | None = None) -> None:
        self._database = Database(data_dir)
        self.host_key = HostKey(data_dir)
        uploads.remove_abandoned()
        self.solvers = Pool(niceness=10)
        # Apart from the solvers, so that no entry waits behind a two-minute search.
        self.referees = Pool(
            _REFEREES,
            most_waiting=_MOST_FILES_WAITING,
            spare_seconds=_REFEREE_SECONDS,
            late_key="error.slow_file",
        )
        self.searches = Searches(self.solvers)
        self.courses = Courses(course)
        self.exercises = Exercises(self.courses, self.solvers)
        self.admission, self.records = Admission(self._database), Records(self._database)
        self.withholding = Withholding(self.records)
        self.presence = Presence(self.records, self.searches, self.withholding)
        self.competition = Competition(self.records, self.presence, self.referees)
        self.questions = Questions(self._database, self.presence)
        self.upkeep = Upkeep(self._database, self.records, self.presence)

    def close(self) -> None:
        self.upkeep.close()
        self.solvers.close()
        self.referees.close()
        self._database.close()
