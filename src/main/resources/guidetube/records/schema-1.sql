CREATE TABLE lines (
  -- Everything that happened. Lines about tubes belong to the last 'job-opened' line before them.
  seq        INTEGER PRIMARY KEY,  -- the order of events, from 1, without gaps
  time       TEXT NOT NULL,        -- UTC, ISO 8601; clocks can jump, so order by seq
  operator   TEXT NOT NULL,
  provenance TEXT NOT NULL,        -- real, dry-run or simulated; only real work inspects tubes
  kind       TEXT NOT NULL,
  entry      TEXT NOT NULL,        -- a JSON object; each name ends in its unit
  frame      INTEGER REFERENCES frames (id)
);

CREATE TABLE frames (
  -- Small copies of the camera frames that confirmed the shots. The visits of a shot share one.
  id   INTEGER PRIMARY KEY,
  jpeg BLOB NOT NULL
);

CREATE TABLE openings (
  -- Each time that a process took this folder in order to drive the tool.
  id        INTEGER PRIMARY KEY,
  after_seq INTEGER NOT NULL  -- the last line written before it
);

CREATE INDEX visit_starts ON lines (json_extract(entry, '$.visit')) WHERE kind = 'visit-started';

CREATE INDEX visit_ends ON lines (json_extract(entry, '$.visit')) WHERE kind = 'visit-ended';

CREATE INDEX kinds ON lines (kind, seq);

CREATE VIEW visits AS
  -- One row for each attempt of a probe at a tube. A write that was tried twice may be in lines twice; here it is once.
  SELECT json_extract(s.entry, '$.visit') AS visit,
         (SELECT max(seq) FROM lines WHERE kind = 'job-opened' AND seq < s.seq) AS job_seq,
         s.time, s.operator, s.provenance,
         json_extract(s.entry, '$.tube.row') AS row,
         json_extract(s.entry, '$.tube.col') AS col,
         json_extract(s.entry, '$.guide') AS guide,
         json_extract(s.entry, '$.target_deg') AS target_deg,
         json_extract(s.entry, '$.measured_deg') AS measured_deg,
         -- Null if the visit was interrupted, or is still running.
         (SELECT json_extract(entry, '$.outcome') FROM lines INDEXED BY visit_ends
           WHERE kind = 'visit-ended' AND json_extract(entry, '$.visit') = json_extract(s.entry, '$.visit')
           ORDER BY seq LIMIT 1) AS outcome,
         -- The job's next position check: 1 passed, 0 failed (the visit is suspect), null if none followed.
         (SELECT json_extract(entry, '$.passed') FROM lines
           WHERE kind = 'position-checked' AND seq > s.seq
             AND seq < coalesce((SELECT min(seq) FROM lines WHERE kind = 'job-opened' AND seq > s.seq), 1e18)
           ORDER BY seq LIMIT 1) AS check_passed,
         s.frame
    FROM lines AS s
   WHERE s.kind = 'visit-started'
     AND s.seq = (SELECT min(seq) FROM lines INDEXED BY visit_starts
                   WHERE kind = 'visit-started' AND json_extract(entry, '$.visit') = json_extract(s.entry, '$.visit'));

CREATE TRIGGER lines_no_update BEFORE UPDATE ON lines
  BEGIN SELECT RAISE(ABORT, 'the journal is append-only'); END;

CREATE TRIGGER lines_no_delete BEFORE DELETE ON lines
  BEGIN SELECT RAISE(ABORT, 'the journal is append-only'); END;

CREATE TRIGGER lines_no_replace BEFORE INSERT ON lines WHEN EXISTS (SELECT 1 FROM lines WHERE seq = NEW.seq)
  BEGIN SELECT RAISE(ABORT, 'the journal is append-only'); END;

CREATE TRIGGER frames_no_update BEFORE UPDATE ON frames
  BEGIN SELECT RAISE(ABORT, 'the journal is append-only'); END;

CREATE TRIGGER frames_no_delete BEFORE DELETE ON frames
  BEGIN SELECT RAISE(ABORT, 'the journal is append-only'); END;

CREATE TRIGGER frames_no_replace BEFORE INSERT ON frames WHEN EXISTS (SELECT 1 FROM frames WHERE id = NEW.id)
  BEGIN SELECT RAISE(ABORT, 'the journal is append-only'); END;

CREATE TRIGGER openings_no_update BEFORE UPDATE ON openings
  BEGIN SELECT RAISE(ABORT, 'the journal is append-only'); END;

CREATE TRIGGER openings_no_delete BEFORE DELETE ON openings
  BEGIN SELECT RAISE(ABORT, 'the journal is append-only'); END;

CREATE TRIGGER openings_no_replace BEFORE INSERT ON openings WHEN EXISTS (SELECT 1 FROM openings WHERE id = NEW.id)
  BEGIN SELECT RAISE(ABORT, 'the journal is append-only'); END;
