-- Makes an archive of one night a year old, by copying that night to each of the 364 days before.
-- The copies have made-up hashes and stale checksums, which an import never reads.
PRAGMA journal_mode = OFF;
PRAGMA synchronous = OFF;
BEGIN;

CREATE TEMP TABLE copy AS
WITH RECURSIVE day (n) AS (VALUES (1) UNION ALL SELECT n + 1 FROM day WHERE n < 364)
SELECT n * 86400 AS back, n * (SELECT max(id) FROM source) AS sources,
       n * (SELECT max(id) FROM track) AS tracks, n * (SELECT max(id) FROM trace) AS traces
FROM day;

CREATE TEMP TABLE one_source AS SELECT * FROM source;
CREATE TEMP TABLE one_detail AS SELECT * FROM detail;
CREATE TEMP TABLE one_track AS SELECT * FROM track;
CREATE TEMP TABLE one_stretch AS SELECT * FROM stretch;
CREATE TEMP TABLE one_trace AS SELECT * FROM trace;
CREATE TEMP TABLE one_speed AS SELECT * FROM speed;
CREATE TEMP TABLE one_odometer AS SELECT * FROM odometer;

INSERT INTO source
SELECT id + sources, lower(hex(randomblob(32))), path, location, kind, problem, signature, max_gap,
       bytes, rows, bad_rows, drivers, first - back, last - back, imported, withdrawn, purged,
       checksum
FROM copy CROSS JOIN one_source;
INSERT INTO detail
SELECT source + sources, position, kind, name, value FROM copy CROSS JOIN one_detail;
INSERT INTO track
SELECT id + tracks, source + sources, driver, vehicle, holder FROM copy CROSS JOIN one_track;
INSERT INTO stretch
SELECT track + tracks, position, first - back, last - back, vehicle, activity, condition, slot, crew,
       manual, first_line, last_line, basis, motion, leap, step, present
FROM copy CROSS JOIN one_stretch;
INSERT INTO trace SELECT id + traces, source + sources, vehicle FROM copy CROSS JOIN one_trace;
INSERT INTO speed
SELECT trace + traces, minute - back, position, seconds, total, slowest, fastest
FROM copy CROSS JOIN one_speed;
INSERT INTO odometer
SELECT trace + traces, position, time - back, metres FROM copy CROSS JOIN one_odometer;

COMMIT;
