CREATE TABLE chain (
  -- A row for each line. Changing or removing a line or its frame changes every hash from there on.
  seq  INTEGER PRIMARY KEY,
  hash BLOB NOT NULL  -- SHA-256 of the hash before it, the line and its frame
);

CREATE TRIGGER chain_no_update BEFORE UPDATE ON chain
  BEGIN SELECT RAISE(ABORT, 'the journal is append-only'); END;

CREATE TRIGGER chain_no_delete BEFORE DELETE ON chain
  BEGIN SELECT RAISE(ABORT, 'the journal is append-only'); END;

CREATE TRIGGER chain_no_replace BEFORE INSERT ON chain WHEN EXISTS (SELECT 1 FROM chain WHERE seq = NEW.seq)
  BEGIN SELECT RAISE(ABORT, 'the journal is append-only'); END;

DROP VIEW visits;

CREATE VIEW visits AS
  -- One row for each attempt of a probe at a tube. A write that was tried twice may be in lines twice; here it is once.
  SELECT json_extract(s.entry, '$.visit') AS visit,
         (SELECT max(seq) FROM lines
           WHERE kind = 'job-opened' AND seq < s.seq AND coalesce(job = s.job, 1)) AS job_seq,
         s.time, s.operator, s.provenance,
         json_extract(s.entry, '$.tube.row') AS row,
         json_extract(s.entry, '$.tube.col') AS col,
         json_extract(s.entry, '$.guide') AS guide,
         json_extract(s.entry, '$.tube.probe') AS probe,
         json_extract(s.entry, '$.tube.extent') AS extent,
         nullif(json_extract(s.entry, '$.probe.type'), '') AS probe_used,
         nullif(json_extract(s.entry, '$.probe.serial'), '') AS probe_serial,
         nullif(json_extract(s.entry, '$.group'), 0) AS group_number,
         json_extract(s.entry, '$.target_deg') AS target_deg,
         json_extract(s.entry, '$.measured_deg') AS measured_deg,
         -- Null if the visit was interrupted, or is still running.
         (SELECT json_extract(entry, '$.outcome') FROM lines INDEXED BY visit_ends
           WHERE kind = 'visit-ended' AND json_extract(entry, '$.visit') = json_extract(s.entry, '$.visit')
           ORDER BY seq LIMIT 1) AS outcome,
         -- The next position check: 1 passed, 0 failed, null if none followed that can speak for the visit.
         (SELECT json_extract(c.entry, '$.passed') FROM lines AS c
           WHERE c.seq = (SELECT min(seq) FROM lines
                           WHERE kind IN ('position-checked', 'continuity-lost') AND seq > s.seq
                             AND (provenance IN ('real', s.provenance) OR s.provenance = 'simulated'))
             AND (json_extract(c.entry, '$.all_jobs')
                  OR NOT EXISTS (SELECT 1 FROM lines WHERE kind = 'job-opened' AND seq BETWEEN s.seq AND c.seq))
         ) AS check_passed,
         s.frame,
         -- The line that holds the version and the settings in force; null if none was recorded.
         (SELECT max(seq) FROM lines WHERE kind = 'started' AND seq < s.seq) AS start_seq
    FROM lines AS s
   WHERE s.kind = 'visit-started'
     AND s.seq = (SELECT min(seq) FROM lines INDEXED BY visit_starts
                   WHERE kind = 'visit-started' AND json_extract(entry, '$.visit') = json_extract(s.entry, '$.visit'));
