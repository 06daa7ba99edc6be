"""All that the routes and the socket events work with."""

from pathlib import Path

from server.rooms.admission import Door
from server.rooms.competition import Competition
from server.rooms.database import Database
from server.rooms.presence import Hall
from server.rooms.records import Records
from server.workers.pool import Pool
from server.workers.searches import Searches

_REFEREES = 2
_MOST_FILES_WAITING = 1000


class Services:
    def __init__(self, data_dir: Path) -> None:
        self._database = Database(data_dir)
        self.solvers = Pool(gives_way=True)
        # Apart from the solvers, so that no entry waits behind a two-minute search.
        self.referees = Pool(_REFEREES, most_waiting=_MOST_FILES_WAITING)
        self.searches = Searches(self.solvers)
        self.door, self.records = Door(self._database), Records(self._database)
        self.hall = Hall(self.records, self.searches)
        self.competition = Competition(self.records, self.hall, self.referees)

    def close(self) -> None:
        self.solvers.close()
        self.referees.close()
        self._database.close()
