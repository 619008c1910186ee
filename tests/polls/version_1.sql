-- A file of polls as schema version 1 wrote it. Never change this: later versions must open it.
PRAGMA application_id = 1129074767;
PRAGMA user_version = 1;
CREATE TABLE polls (
    code TEXT PRIMARY KEY,
    key_hash TEXT NOT NULL UNIQUE,
    question TEXT NOT NULL,
    options TEXT NOT NULL,
    approval INTEGER NOT NULL,
    is_open INTEGER NOT NULL DEFAULT 1,
    hides_ballots INTEGER NOT NULL DEFAULT 0,
    shares_result INTEGER NOT NULL DEFAULT 0,
    address TEXT NOT NULL DEFAULT '',
    num_voters INTEGER NOT NULL DEFAULT 0,
    revision INTEGER NOT NULL DEFAULT 0,
    created INTEGER NOT NULL,
    changed INTEGER NOT NULL
);
CREATE TABLE ballots (
    code TEXT NOT NULL REFERENCES polls ON DELETE CASCADE,
    voter_hash TEXT NOT NULL,
    choices TEXT NOT NULL,
    PRIMARY KEY (code, voter_hash)
) WITHOUT ROWID;
INSERT INTO polls VALUES (
    'BCD234', '3eb1bd439947eb762998e566ccc2e099c791118b2f40579cc4f7da2b5061b7f9',
    'Lunch?', '["Pizza", "Pasta", "Cr\u00eape"]', 0, 1, 1, 0, 'http://class.example', 2, 2,
    strftime('%s'), strftime('%s')
);
INSERT INTO ballots VALUES
    ('BCD234', 'f93b1d602b725e24abc06523f83e249153c0f1b3b26be04c8ededdd4d37ed05c', '[2, 0]'),
    ('BCD234', 'b2e9f292e5f2217fa22a37fc5980d156e1b1279dd31266d7eeed8ae9f88f8e1e', '[1]');
