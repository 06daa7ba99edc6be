-- A database of version 1, which every later version must open. Never edit it.
PRAGMA application_id = 1414678853;
PRAGMA user_version = 1;
CREATE TABLE rooms (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    code TEXT NOT NULL UNIQUE,
    key_hash TEXT NOT NULL,
    invite TEXT NOT NULL,
    title TEXT NOT NULL,
    created REAL NOT NULL,
    started REAL,
    deadline REAL
);
CREATE TABLE members (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    room INTEGER NOT NULL REFERENCES rooms ON DELETE CASCADE,
    nickname TEXT NOT NULL,
    folded TEXT NOT NULL,
    token_hash TEXT NOT NULL UNIQUE,
    joined REAL NOT NULL,
    UNIQUE (room, folded)
);
CREATE TABLE puzzles (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    room INTEGER NOT NULL REFERENCES rooms ON DELETE CASCADE,
    game TEXT NOT NULL,
    spec TEXT NOT NULL,
    cost INTEGER,
    lower_bound INTEGER
);
CREATE TABLE entries (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    member INTEGER NOT NULL REFERENCES members ON DELETE CASCADE,
    puzzle INTEGER NOT NULL REFERENCES puzzles ON DELETE CASCADE,
    cost INTEGER NOT NULL,
    submitted REAL NOT NULL,
    moves BLOB NOT NULL
);
CREATE INDEX entries_by_member ON entries (member, puzzle, cost, submitted);
CREATE INDEX entries_by_puzzle ON entries (puzzle, cost);
INSERT INTO rooms VALUES (1, 'CDF346', '2c70e12b7a0646f92279f427c7b38e7334d8e5389cff167a1dc30e73f826b683', 'invite', 'TP 1', 1797760000, 1797760100, NULL);
INSERT INTO members VALUES (1, 1, 'Zoé', 'zoé', '3c469e9d6c5875d37a43f353d4f88e61fcf812c66eee3457465a40b0da4153e0', 1797760050);
INSERT INTO puzzles VALUES (1, 1, 'robot', '{"settings":{"rows":1,"columns":6,"colours":6,"seed":45}}', 7, 7);
INSERT INTO entries VALUES (1, 1, 1, 7, 1797760200, X'789c8b36d05130d55130d15130d65130d251308c050020530364');
