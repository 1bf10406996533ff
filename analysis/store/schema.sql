-- The tables of results.db. takt adds a REAL column to `runs` for every KPI, and to `series` for each that is kept by
-- period. Times are seconds from the start of a run. Opening an earlier release's file adds the tables and columns that
-- it lacks; NULL in them means that the run did not count this.
PRAGMA user_version = 1;

-- What made these results: `version`, `kind` (run, forecast, tune or score), `trace`, `cases` or `tune`, and a checksum
-- of each input file. --resume goes on only if all but `version` are the same.
CREATE TABLE IF NOT EXISTS origin (
    key TEXT PRIMARY KEY,
    value TEXT NOT NULL
);

CREATE TABLE IF NOT EXISTS cases (
    case_id INTEGER PRIMARY KEY, -- its index in summary.json's `cases`
    variant TEXT NOT NULL,
    factors TEXT NOT NULL,       -- JSON: the swept or tuned keys
    scenario TEXT NOT NULL,      -- JSON, with defaults filled in
    warmup_s REAL                -- as run; NULL until a pilot run has found it
);

CREATE TABLE IF NOT EXISTS periods (
    case_id INTEGER NOT NULL REFERENCES cases,
    period INTEGER NOT NULL,
    from_s REAL NOT NULL,
    until_s REAL NOT NULL,
    working_s REAL NOT NULL,     -- of assembly
    PRIMARY KEY (case_id, period)
) WITHOUT ROWID;

CREATE TABLE IF NOT EXISTS runs (
    run INTEGER PRIMARY KEY,
    case_id INTEGER NOT NULL REFERENCES cases,
    replication INTEGER NOT NULL,
    wall_seconds REAL NOT NULL
);
CREATE INDEX IF NOT EXISTS runs_by_case ON runs (case_id);

-- Unlike the KPIs of `runs`, these cover the warm-up too. Beside the KPIs stand `blocks_begun`, and `down_s`: the seconds
-- under repair, added over all sections of all shops.
CREATE TABLE IF NOT EXISTS series (
    run INTEGER NOT NULL REFERENCES runs,
    period INTEGER NOT NULL,
    PRIMARY KEY (run, period)
) WITHOUT ROWID;

CREATE TABLE IF NOT EXISTS option_loads (
    run INTEGER NOT NULL REFERENCES runs,
    option TEXT NOT NULL,
    violations REAL NOT NULL,
    overload_s REAL NOT NULL,
    PRIMARY KEY (run, option)
) WITHOUT ROWID;

-- Each rule's violations, and the launches that each cause and each shop cost. Figures of 0 are left out.
CREATE TABLE IF NOT EXISTS breakdowns (
    run INTEGER NOT NULL REFERENCES runs,
    kind TEXT NOT NULL,          -- rule, cause or shop
    name TEXT NOT NULL,
    figure REAL NOT NULL,
    PRIMARY KEY (run, kind, name)
) WITHOUT ROWID;

-- The wall time that the policy took to choose launches, the warm-up included. `continue` and `greedy` are not timed.
CREATE TABLE IF NOT EXISTS decision_times (
    run INTEGER PRIMARY KEY REFERENCES runs,
    decisions INTEGER NOT NULL,
    seconds REAL NOT NULL,
    longest_seconds REAL NOT NULL
);

-- Launched cars by position less planned position. Empty bins are left out.
CREATE TABLE IF NOT EXISTS delays (
    run INTEGER NOT NULL REFERENCES runs,
    bin INTEGER NOT NULL,
    least INTEGER,               -- NULL at an open end
    most INTEGER,
    cars INTEGER NOT NULL,
    PRIMARY KEY (run, bin)
) WITHOUT ROWID;

-- For the report, 180 cycles of the first run of up to six cases: an `Excerpt` of report/page/types.d.ts, as JSON.
CREATE TABLE IF NOT EXISTS excerpts (
    run INTEGER PRIMARY KEY REFERENCES runs,
    stretch TEXT NOT NULL
);

-- What a forecast keeps of each run, as JSON that is for takt alone.
CREATE TABLE IF NOT EXISTS outlooks (
    run INTEGER PRIMARY KEY REFERENCES runs,
    outlook TEXT NOT NULL
);


-- How much a traced run wrote to each trace file, so that --resume can tell lost rows from no rows.
CREATE TABLE IF NOT EXISTS trace_parts (
    run INTEGER NOT NULL REFERENCES runs,
    file TEXT NOT NULL,
    bytes INTEGER NOT NULL,
    PRIMARY KEY (run, file)
) WITHOUT ROWID;
