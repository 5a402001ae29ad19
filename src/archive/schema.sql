-- A tacholog archive, version 1.
-- Times are Unix time, which no leap second table moves. '' stands for "none" in text.

PRAGMA application_id = 0x54434C47; -- TCLG
PRAGMA user_version = 1;

-- One imported file.
CREATE TABLE source (
    id        INTEGER PRIMARY KEY AUTOINCREMENT,
    sha256    TEXT NOT NULL,    -- of the file
    path      TEXT NOT NULL,    -- as given to import
    location  TEXT NOT NULL,    -- the absolute path at which it was last seen
    kind      INTEGER NOT NULL, -- 0 log, 1 unit download, 2 card download
    problem   TEXT NOT NULL,    -- why the file is damaged
    signature INTEGER NOT NULL, -- 0 none, 1 valid, 2 unverifiable, 3 invalid; as at import
    max_gap   INTEGER,          -- seconds for which a row may hold; NULL without limit
    bytes     INTEGER NOT NULL,
    rows      INTEGER NOT NULL,
    bad_rows  INTEGER NOT NULL,
    drivers   INTEGER NOT NULL,
    first     INTEGER,          -- the first and last second on record
    last      INTEGER,
    imported  INTEGER NOT NULL,
    withdrawn INTEGER NOT NULL DEFAULT 0,
    purged    INTEGER NOT NULL DEFAULT 0, -- 1 in part; 2 wholly, leaving only the hash
    checksum  TEXT NOT NULL DEFAULT ''    -- SHA-256 of its rows in `track` to `mark`
) STRICT;

CREATE INDEX source_by_hash ON source (sha256);

-- How a log was read: what the reader found out, and the options and terms that it was given.
CREATE TABLE detail (
    source   INTEGER NOT NULL REFERENCES source ON DELETE CASCADE,
    position INTEGER NOT NULL,
    kind     TEXT NOT NULL CHECK (kind IN ('fact', 'option', 'word', 'column')),
    name     TEXT NOT NULL,
    value    TEXT NOT NULL,
    PRIMARY KEY (source, position)
) STRICT, WITHOUT ROWID;

CREATE TABLE notice (
    source   INTEGER NOT NULL REFERENCES source ON DELETE CASCADE,
    position INTEGER NOT NULL,
    kind     TEXT NOT NULL,
    driver   TEXT NOT NULL,
    message  TEXT NOT NULL,
    PRIMARY KEY (source, position)
) STRICT, WITHOUT ROWID;

-- A download is kept whole and decoded at each use. It has rows in the other tables only once a
-- purge has cut it.
CREATE TABLE download (
    source  INTEGER PRIMARY KEY REFERENCES source ON DELETE CASCADE,
    content BLOB NOT NULL
) STRICT;

-- What one source has of one driver; or, with no driver, of one vehicle.
CREATE TABLE track (
    id      INTEGER PRIMARY KEY,
    source  INTEGER NOT NULL REFERENCES source ON DELETE CASCADE,
    driver  TEXT NOT NULL,
    vehicle TEXT NOT NULL,
    holder  TEXT NOT NULL, -- the name on the card
    UNIQUE (source, driver, vehicle)
) STRICT;

-- Rows of a log that say the same thing, before any rule is applied.
CREATE TABLE stretch (
    track      INTEGER NOT NULL REFERENCES track ON DELETE CASCADE,
    position   INTEGER NOT NULL,
    first      INTEGER NOT NULL, -- the earliest and the latest row
    last       INTEGER NOT NULL,
    vehicle    TEXT NOT NULL,
    activity   INTEGER NOT NULL, -- see activity_name
    condition  INTEGER NOT NULL, -- 0 none, 1 ferry, 2 out of scope
    slot       INTEGER NOT NULL, -- 0 not known, 1 driver, 2 co-driver
    crew       INTEGER NOT NULL,
    manual     INTEGER NOT NULL,
    first_line INTEGER NOT NULL,
    last_line  INTEGER NOT NULL,
    basis      INTEGER NOT NULL, -- 0 a speed alone, 1 a sample, 2 an interval
    motion     INTEGER NOT NULL, -- 0 not known, 1 still, 2 moving
    leap       INTEGER NOT NULL, -- 1: one row, at the 23:59:60 that follows `first`
    step       INTEGER NOT NULL, -- seconds between rows; 0 if they are uneven,
    present    BLOB,             -- and then a bit for each second, lowest bit first, from the
                                 -- multiple of 8 at or before `first`
    PRIMARY KEY (track, position)
) STRICT, WITHOUT ROWID;

-- Whole minutes that a tachograph had already decided. The columns are those of `stretch`.
CREATE TABLE record (
    track      INTEGER NOT NULL REFERENCES track ON DELETE CASCADE,
    position   INTEGER NOT NULL,
    start      INTEGER NOT NULL,
    until      INTEGER NOT NULL, -- exclusive
    vehicle    TEXT NOT NULL,
    activity   INTEGER NOT NULL,
    condition  INTEGER NOT NULL,
    slot       INTEGER NOT NULL,
    crew       INTEGER NOT NULL,
    manual     INTEGER NOT NULL,
    first_line INTEGER NOT NULL,
    last_line  INTEGER NOT NULL,
    PRIMARY KEY (track, position)
) STRICT, WITHOUT ROWID;

-- What one source has of one vehicle's movement.
CREATE TABLE trace (
    id      INTEGER PRIMARY KEY,
    source  INTEGER NOT NULL REFERENCES source ON DELETE CASCADE,
    vehicle TEXT NOT NULL,
    UNIQUE (source, vehicle)
) STRICT;

-- The samples of a minute in which the vehicle moved, in 0.01 km/h.
CREATE TABLE speed (
    trace    INTEGER NOT NULL REFERENCES trace ON DELETE CASCADE,
    minute   INTEGER NOT NULL,
    position INTEGER NOT NULL,
    seconds  INTEGER, -- bit i: second i has a sample; NULL for seconds 0 to 59
    total    INTEGER NOT NULL,
    slowest  INTEGER NOT NULL,
    fastest  INTEGER NOT NULL,
    PRIMARY KEY (trace, minute, position)
) STRICT, WITHOUT ROWID;

CREATE TABLE odometer (
    trace    INTEGER NOT NULL REFERENCES trace ON DELETE CASCADE,
    position INTEGER NOT NULL,
    time     INTEGER NOT NULL,
    metres   INTEGER NOT NULL,
    PRIMARY KEY (trace, position)
) STRICT, WITHOUT ROWID;

-- Something dated that a download told, or that a log tells of one.
CREATE TABLE mark (
    source   INTEGER NOT NULL REFERENCES source ON DELETE CASCADE,
    position INTEGER NOT NULL,
    kind     INTEGER NOT NULL, -- 0 event, 1 fault, 2 overspeed, 3 place, 4 card downloaded,
                               -- 5 unit downloaded, 6 card expires, 7 calibration due,
                               -- 8 minutes from a download with an invalid signature
    driver   TEXT NOT NULL,
    vehicle  TEXT NOT NULL,
    start    INTEGER NOT NULL,
    until    INTEGER NOT NULL,
    text     TEXT NOT NULL,
    value    INTEGER NOT NULL,
    PRIMARY KEY (source, position)
) STRICT, WITHOUT ROWID;

-- The findings as the last nightly run saw them, kept only to tell the next what has changed.
CREATE TABLE finding (
    driver   TEXT NOT NULL,
    id       TEXT NOT NULL,
    rule     TEXT NOT NULL,
    status   TEXT NOT NULL,
    severity TEXT NOT NULL,
    start    INTEGER NOT NULL,
    until    INTEGER NOT NULL,
    measured INTEGER NOT NULL, -- seconds
    allowed  INTEGER NOT NULL,
    PRIMARY KEY (driver, id)
) STRICT, WITHOUT ROWID;

CREATE VIEW activity_name (activity, name) AS
VALUES (0, 'unknown'), (1, 'stopped'), (2, 'rest'), (3, 'availability'), (4, 'work'),
       (5, 'driving');

-- The stretches in use, for people to read.
CREATE VIEW logged AS
SELECT track.driver, stretch.vehicle, activity_name.name AS activity,
       strftime('%Y-%m-%dT%H:%M:', stretch.first, 'unixepoch') ||
           iif(leap, '60', strftime('%S', stretch.first, 'unixepoch')) || 'Z' AS first,
       strftime('%Y-%m-%dT%H:%M:', stretch.last, 'unixepoch') ||
           iif(leap, '60', strftime('%S', stretch.last, 'unixepoch')) || 'Z' AS last,
       source.path, first_line, last_line
FROM source
JOIN track ON track.source = source.id
JOIN stretch ON stretch.track = track.id
JOIN activity_name USING (activity)
WHERE NOT withdrawn;
