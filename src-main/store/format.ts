/**
 * The project file's tables. Step n takes a file from format n − 1 to format n, and a new file is built by
 * running them all. A released step never changes, not even its spacing: files are checked against its text.
 */
export const MIGRATIONS: readonly string[] = [
  `
CREATE TABLE project (
  key TEXT PRIMARY KEY,
  value TEXT NOT NULL
) STRICT, WITHOUT ROWID;

CREATE TABLE scenarios (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  name TEXT NOT NULL,
  model_hash TEXT NOT NULL,
  model TEXT NOT NULL
) STRICT;

CREATE TABLE runs (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  scenario_id INTEGER NOT NULL REFERENCES scenarios ON DELETE CASCADE,
  name TEXT NOT NULL,
  status TEXT NOT NULL,
  created_at TEXT NOT NULL,
  seconds REAL,
  oedo_version TEXT NOT NULL,
  failure TEXT,
  model_hash TEXT NOT NULL,
  model TEXT NOT NULL,
  summary TEXT,
  checked_run_id INTEGER REFERENCES runs ON DELETE SET NULL
) STRICT;

CREATE TABLE log_lines (
  run_id INTEGER NOT NULL REFERENCES runs ON DELETE CASCADE,
  position INTEGER NOT NULL,
  line TEXT NOT NULL,
  PRIMARY KEY (run_id, position)
) STRICT, WITHOUT ROWID;

CREATE TABLE curve_points (
  run_id INTEGER NOT NULL REFERENCES runs ON DELETE CASCADE,
  position INTEGER NOT NULL,
  point TEXT NOT NULL,
  PRIMARY KEY (run_id, position)
) STRICT, WITHOUT ROWID;

CREATE TABLE heads (
  run_id INTEGER NOT NULL REFERENCES runs ON DELETE CASCADE,
  position INTEGER NOT NULL,
  layout TEXT NOT NULL,
  checksum INTEGER NOT NULL,
  data BLOB NOT NULL,
  PRIMARY KEY (run_id, position)
) STRICT;

CREATE TABLE pass_meshes (
  run_id INTEGER NOT NULL REFERENCES runs ON DELETE CASCADE,
  position INTEGER NOT NULL,
  layout TEXT NOT NULL,
  checksum INTEGER NOT NULL,
  data BLOB NOT NULL,
  PRIMARY KEY (run_id, position)
) STRICT;

CREATE TABLE frames (
  run_id INTEGER NOT NULL REFERENCES runs ON DELETE CASCADE,
  position INTEGER NOT NULL,
  time REAL NOT NULL,
  kind TEXT NOT NULL,
  layout TEXT NOT NULL,
  checksum INTEGER NOT NULL,
  data BLOB NOT NULL,
  PRIMARY KEY (run_id, position)
) STRICT;

CREATE TABLE parameter_studies (
  scenario_id INTEGER PRIMARY KEY REFERENCES scenarios ON DELETE CASCADE,
  created_at TEXT NOT NULL,
  oedo_version TEXT NOT NULL,
  layout TEXT NOT NULL,
  checksum INTEGER NOT NULL,
  data BLOB NOT NULL
) STRICT;
`,
];
