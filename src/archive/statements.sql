-- Every statement that the code runs, each under the name by which it is called.

-- name: configure
PRAGMA foreign_keys = ON;
PRAGMA trusted_schema = OFF;
PRAGMA secure_delete = ON;
PRAGMA synchronous = EXTRA;
PRAGMA cache_size = -16000;
-- name: begin_reading
BEGIN;
-- name: begin_writing
BEGIN IMMEDIATE;
-- name: commit
COMMIT;
-- name: rollback
ROLLBACK;
-- name: identity
SELECT application_id, user_version, (SELECT count(*) FROM sqlite_schema)
FROM pragma_application_id, pragma_user_version;

-- Storing

-- name: add_source
INSERT INTO source (sha256, path, location, kind, problem, signature, max_gap, bytes, rows,
                    bad_rows, drivers, imported)
VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, 0, ?);
-- name: seal_source
UPDATE source SET drivers = ?2, first = ?3, last = ?4, checksum = ?5 WHERE id = ?1;
-- name: add_download
INSERT INTO download VALUES (?, ?);
-- name: add_detail
INSERT INTO detail
VALUES (?1, (SELECT coalesce(max(position) + 1, 0) FROM detail WHERE source = ?1), ?2, ?3, ?4);
-- name: add_notice
INSERT INTO notice VALUES (?, ?, ?, ?, ?);
-- name: add_track
INSERT INTO track VALUES (NULL, ?, ?, ?, ?);
-- name: add_stretch
INSERT INTO stretch VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?);
-- name: add_record
INSERT INTO record VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?);
-- name: add_trace
INSERT INTO trace VALUES (NULL, ?, ?);
-- name: add_speed
INSERT INTO speed VALUES (?, ?, ?, ?, ?, ?, ?);
-- name: add_odometer
INSERT INTO odometer VALUES (?, ?, ?, ?);
-- name: add_mark
INSERT INTO mark VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?);

-- Files that come twice

-- name: same_bytes
SELECT id, withdrawn, purged, checksum, max_gap IS NULL,
       (SELECT value FROM detail WHERE source = id AND kind = 'fact' AND name = ?2)
FROM source WHERE sha256 = ?1 ORDER BY purged, withdrawn, id;
-- name: has_track
SELECT 1 FROM track WHERE source = ? AND driver = ? AND vehicle = ?;
-- name: move_source
UPDATE source SET location = ?2 WHERE id = ?1;
-- name: set_max_gap
UPDATE source SET max_gap = ?2 WHERE id = ?1 AND max_gap IS NOT ?2;
-- name: forget_source
DELETE FROM source WHERE id = ?;
-- name: try
SAVEPOINT try;
-- name: take_back
ROLLBACK TO try;

-- Loading

-- name: source_names
SELECT id, path, location, withdrawn, purged FROM source ORDER BY path, sha256, id;
-- name: source
SELECT sha256, path, kind, problem, signature, max_gap, bytes, rows, bad_rows,
       kind = 0 OR purged AS is_in_rows,
       -- Each speed of a whole log comes from a row, and so lies in the minutes of its span.
       kind = 0 AND NOT purged AND (last < ?2 OR first - 60 >= ?3) AS has_no_speed_in_range
FROM source WHERE id = ?1;
-- name: source_summary
SELECT location, checksum, drivers, first, last, imported, path, sha256, kind
FROM source WHERE id = ?;
-- name: original
SELECT id FROM source WHERE sha256 = ?1 AND path = ?2 AND NOT withdrawn
ORDER BY (SELECT value FROM detail WHERE source = id AND kind = 'fact' AND name = ?3) IS NOT ?4, id;
-- name: download
SELECT content FROM download WHERE source = ?;
-- name: details
SELECT kind, name, value FROM detail WHERE source = ? ORDER BY position;
-- name: notices
SELECT kind, driver, message FROM notice WHERE source = ? ORDER BY position;
-- name: tracks
SELECT id, driver, vehicle, holder FROM track WHERE source = ?1 AND driver = coalesce(?2, driver)
ORDER BY id;
-- name: stretches
SELECT first, last, vehicle, activity, condition, slot, crew, manual, first_line, last_line, basis,
       motion, leap, step, present
FROM stretch WHERE track = ? ORDER BY position;
-- name: records
SELECT start, until, vehicle, activity, condition, slot, crew, manual, first_line, last_line
FROM record WHERE track = ? ORDER BY position;
-- name: traces
SELECT id, vehicle FROM trace WHERE source = ? ORDER BY id;
-- name: speeds
SELECT minute, seconds, total, slowest, fastest FROM speed
WHERE trace = ?1 AND minute >= ?2 AND minute < ?3 ORDER BY minute, position;
-- name: odometer
SELECT time, metres FROM odometer WHERE trace = ? ORDER BY position;
-- name: marks
SELECT kind, driver, vehicle, start, until, text, value FROM mark WHERE source = ?
ORDER BY position;

-- Upkeep

-- name: set_withdrawn
UPDATE source SET withdrawn = ?2 WHERE id = ?1;
-- name: check_pages
PRAGMA integrity_check;
-- name: check_references
SELECT 'rows of ' || "table" || ' belong to no ' || parent FROM pragma_foreign_key_check GROUP BY 1;

-- Purging

-- name: may_hold
SELECT 1 FROM source
WHERE id = ?1 AND (kind != 0 OR first < ?3 AND ?2 IS NULL
                   OR EXISTS (SELECT 1 FROM track WHERE source = ?1 AND driver = ?2)
                   OR EXISTS (SELECT 1 FROM notice WHERE source = ?1 AND driver = ?2));
-- name: clear_download
DELETE FROM download WHERE source = ?;
-- name: clear_details
DELETE FROM detail WHERE source = ?;
-- name: clear_notices
DELETE FROM notice WHERE source = ?;
-- name: clear_tracks
DELETE FROM track WHERE source = ?;
-- name: clear_traces
DELETE FROM trace WHERE source = ?;
-- name: clear_marks
DELETE FROM mark WHERE source = ?;
-- name: purged_in_part
UPDATE source SET purged = 1, path = ?2, location = ?3, problem = ?4 WHERE id = ?1;
-- name: purged_wholly
UPDATE source SET purged = 2, path = '', location = '', problem = '', signature = 0, bytes = 0,
                  rows = 0, bad_rows = 0, drivers = 0, first = NULL, last = NULL, checksum = ''
WHERE id = ?;
-- name: purge_findings
DELETE FROM finding WHERE driver = coalesce(?1, driver) AND start < ?2;
-- name: rebuild
VACUUM;

-- Findings from night to night

-- name: findings
SELECT driver, id, rule, status, severity, start, until, measured, allowed FROM finding
ORDER BY driver, id;
-- name: put_finding
REPLACE INTO finding VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?);
-- name: drop_finding
DELETE FROM finding WHERE driver = ? AND id = ?;
