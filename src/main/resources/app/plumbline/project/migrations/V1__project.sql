-- Format 1. Projects hold this file's checksum, so it is never edited: a change goes into a new migration.
-- Only SQL that H2 and PostgreSQL both accept. A "body" is a record as JSON.

CREATE TABLE setting (
    name    VARCHAR NOT NULL PRIMARY KEY,
    content VARCHAR NOT NULL
);

-- DRAFTS

-- What lists and the dashboard need. The bulky parts are in tables of their own, so that a save rewrites little.
CREATE TABLE draft (
    id         BIGINT  NOT NULL PRIMARY KEY,
    name       VARCHAR NOT NULL,
    title      VARCHAR NOT NULL,
    file_name  VARCHAR,
    is_record  BOOLEAN NOT NULL,
    error      VARCHAR,
    outcome    VARCHAR,
    figures    VARCHAR NOT NULL,
    open_flags BIGINT  NOT NULL,
    sign_state VARCHAR NOT NULL,
    checked    BOOLEAN NOT NULL,
    all_stale  BOOLEAN NOT NULL,
    removed    BOOLEAN NOT NULL
);
CREATE INDEX draft_by_checked ON draft (checked, id);
CREATE INDEX draft_by_sign_state ON draft (sign_state, id);

CREATE TABLE draft_text (
    draft_id BIGINT  NOT NULL PRIMARY KEY REFERENCES draft (id),
    body     VARCHAR NOT NULL
);

CREATE TABLE draft_state (
    draft_id BIGINT  NOT NULL PRIMARY KEY REFERENCES draft (id),
    body     VARCHAR NOT NULL
);

CREATE TABLE draft_version (
    draft_id BIGINT  NOT NULL REFERENCES draft (id),
    number   INTEGER NOT NULL,
    body     VARCHAR NOT NULL,
    PRIMARY KEY (draft_id, number)
);

CREATE TABLE claim (
    draft_id BIGINT  NOT NULL REFERENCES draft (id),
    id       INTEGER NOT NULL,
    body     VARCHAR NOT NULL,
    assignee VARCHAR,
    PRIMARY KEY (draft_id, id)
);
CREATE INDEX claim_by_assignee ON claim (assignee, draft_id);

-- Which drafts have a claim that rests on which source.
CREATE TABLE reliance (
    source_id VARCHAR NOT NULL,
    draft_id  BIGINT  NOT NULL REFERENCES draft (id),
    PRIMARY KEY (source_id, draft_id)
);

-- SOURCES

-- The owner is a draft's id, or 0 for the whole project.
CREATE TABLE source (
    owner   BIGINT  NOT NULL,
    id      VARCHAR NOT NULL,
    place   INTEGER NOT NULL,
    body    VARCHAR NOT NULL,
    removed BOOLEAN NOT NULL,
    PRIMARY KEY (owner, id)
);

-- A source's text as it was read, shared by all snapshots that read the same.
CREATE TABLE source_text (
    digest VARCHAR NOT NULL PRIMARY KEY,
    body   VARCHAR NOT NULL
);

CREATE TABLE snapshot (
    owner       BIGINT  NOT NULL,
    source_id   VARCHAR NOT NULL,
    number      INTEGER NOT NULL,
    text_digest VARCHAR NOT NULL REFERENCES source_text (digest),
    body        VARCHAR NOT NULL,
    PRIMARY KEY (owner, source_id, number),
    FOREIGN KEY (owner, source_id) REFERENCES source (owner, id)
);

CREATE TABLE source_change (
    source_id VARCHAR NOT NULL,
    number    INTEGER NOT NULL,
    body      VARCHAR NOT NULL,
    PRIMARY KEY (source_id, number)
);

-- THE AUDIT LOG

-- Times are ISO 8601 text, exactly as they were hashed.
CREATE TABLE audit (
    number   BIGINT  NOT NULL PRIMARY KEY,
    happened VARCHAR NOT NULL,
    actor    VARCHAR NOT NULL,
    draft_id BIGINT,
    action   VARCHAR NOT NULL,
    detail   VARCHAR NOT NULL,
    previous VARCHAR NOT NULL,
    hash     VARCHAR NOT NULL
);
CREATE INDEX audit_by_draft ON audit (draft_id, number);

-- AGENTS' LOGS

-- A log has too many answers for drafts, so an answer becomes one only when a person takes it up for review.
CREATE TABLE agent_log (
    id          BIGINT  NOT NULL PRIMARY KEY,
    name        VARCHAR NOT NULL,
    -- Of the file and its field mapping.
    digest      VARCHAR NOT NULL,
    runs        BIGINT  NOT NULL,
    answers     BIGINT  NOT NULL,
    complete    BOOLEAN NOT NULL,
    -- Workers finish answers in any order, so a result counts only if its answer's round is the log's. "audited" is how
    -- many do, and "ground" is a digest of the sources and policy behind them.
    audit_round INTEGER DEFAULT 1 NOT NULL,
    ground      VARCHAR NOT NULL,
    judge       VARCHAR DEFAULT '' NOT NULL,
    audited     BIGINT  NOT NULL,
    passed      BIGINT  NOT NULL,
    removed     BOOLEAN NOT NULL
);

-- A run has the id of its first answer.
CREATE TABLE log_run (
    id   BIGINT  NOT NULL PRIMARY KEY,
    body VARCHAR NOT NULL
);

-- What the table and the charts need. The id is the log's times 2^32, plus the answer's place in the log from 0.
CREATE TABLE log_answer (
    id          BIGINT  NOT NULL PRIMARY KEY,
    log_id      BIGINT  NOT NULL,
    run_id      BIGINT  NOT NULL,
    step        INTEGER NOT NULL,
    name        VARCHAR NOT NULL,
    question    VARCHAR NOT NULL,
    answer      VARCHAR NOT NULL,
    model       VARCHAR NOT NULL,
    category    VARCHAR NOT NULL,
    -- Milliseconds since 1970.
    happened    BIGINT,
    status      VARCHAR,
    claims      INTEGER NOT NULL,
    supported   INTEGER NOT NULL,
    -- Lowest is worst.
    standing    INTEGER NOT NULL,
    draft_id    BIGINT,
    audit_round INTEGER DEFAULT 0 NOT NULL
);
CREATE INDEX log_answer_worst_first ON log_answer (log_id, standing, id);

CREATE TABLE log_result (
    answer_id BIGINT  NOT NULL PRIMARY KEY,
    body      VARCHAR NOT NULL
);

-- REFERENCES

-- What the registries said of a bibliography entry, by the digest of its words.
CREATE TABLE reference_lookup (
    digest VARCHAR NOT NULL PRIMARY KEY,
    body   VARCHAR NOT NULL
);

-- Remote services' replies, by the digest of the request. Any row may be deleted. Expiry is in seconds since 1970.
CREATE TABLE remote_reply (
    digest  VARCHAR NOT NULL PRIMARY KEY,
    expires BIGINT  NOT NULL,
    body    VARCHAR NOT NULL
);
CREATE INDEX remote_reply_by_expiry ON remote_reply (expires);

-- COMPARISONS OF MODELS

-- A question that several models answered. The ground is a digest of the sources and policy that it was compared under,
-- and is empty while it waits to be compared.
CREATE TABLE question (
    number        BIGINT  NOT NULL PRIMARY KEY,
    digest        VARCHAR NOT NULL UNIQUE,
    query_text    VARCHAR NOT NULL,
    body          VARCHAR NOT NULL,
    comparison    VARCHAR,
    action        VARCHAR,
    hallucination BOOLEAN NOT NULL,
    ground        VARCHAR NOT NULL
);

-- What each answer adds to its model's record.
CREATE TABLE model_record (
    question       BIGINT  NOT NULL REFERENCES question (number),
    place          INTEGER NOT NULL,
    model          VARCHAR NOT NULL,
    domain_name    VARCHAR NOT NULL,
    supported      INTEGER NOT NULL,
    contradicted   INTEGER NOT NULL,
    hallucinations INTEGER NOT NULL,
    PRIMARY KEY (question, place)
);

CREATE TABLE settled_fact (
    query_key VARCHAR NOT NULL PRIMARY KEY,
    question  BIGINT  NOT NULL REFERENCES question (number),
    body      VARCHAR NOT NULL
);

-- CITATION HISTORY

-- Holds the records from first_record up to end_record. A record in no import's range is not part of the project.
CREATE TABLE citation_import (
    number       BIGINT  NOT NULL PRIMARY KEY,
    first_record BIGINT  NOT NULL,
    end_record   BIGINT  NOT NULL,
    body         VARCHAR NOT NULL
);

-- The time is in milliseconds since 1970, and the addresses stand one to a line.
CREATE TABLE citation_record (
    number    BIGINT  NOT NULL PRIMARY KEY,
    record_id VARCHAR NOT NULL,
    happened  BIGINT,
    model     VARCHAR NOT NULL,
    prompt    VARCHAR NOT NULL,
    urls      VARCHAR NOT NULL
);

-- THE HTTP API

-- Its keys are not here: they must be manageable while another process has the database open.
CREATE TABLE api_run (
    id       VARCHAR NOT NULL PRIMARY KEY,
    -- Milliseconds since 1970.
    happened BIGINT  NOT NULL,
    millis   BIGINT  NOT NULL,
    body     VARCHAR NOT NULL
);

CREATE TABLE api_answer (
    run_id    VARCHAR NOT NULL,
    place     INTEGER NOT NULL,
    status    VARCHAR NOT NULL,
    claims    INTEGER NOT NULL,
    supported INTEGER NOT NULL,
    body      VARCHAR NOT NULL,
    PRIMARY KEY (run_id, place)
);

CREATE TABLE api_override (
    run_id       VARCHAR NOT NULL,
    place        INTEGER NOT NULL,
    answer_place INTEGER NOT NULL,
    false_pass   BOOLEAN NOT NULL,
    body         VARCHAR NOT NULL,
    PRIMARY KEY (run_id, place)
);

-- The drafts that flagged answers became, by a digest of the answer and its sources.
CREATE TABLE api_draft (
    digest   VARCHAR NOT NULL,
    draft_id BIGINT  NOT NULL,
    PRIMARY KEY (digest, draft_id)
);

CREATE TABLE api_batch (
    log_id   BIGINT  NOT NULL PRIMARY KEY,
    key_name VARCHAR NOT NULL,
    created  BIGINT  NOT NULL,
    failure  VARCHAR
);

-- ONLY IN A SHARED PROJECT

-- The last change to each topic, so that other processes can follow. The empty topic counts all changes, and its row is
-- the lock that writers take in turn.
CREATE TABLE news (
    topic   VARCHAR NOT NULL PRIMARY KEY,
    version BIGINT  NOT NULL
);
CREATE INDEX news_by_version ON news (version);
INSERT INTO news (topic, version) VALUES ('', 0);

-- A local project keeps these as files.
CREATE TABLE original (
    hash  VARCHAR NOT NULL PRIMARY KEY,
    bytes BYTEA   NOT NULL
);

-- The table that db-scheduler asks for. All that it holds can be worked out again from the other tables.
CREATE TABLE scheduled_tasks (
    task_name            VARCHAR NOT NULL,
    task_instance        VARCHAR NOT NULL,
    task_data            BYTEA,
    execution_time       TIMESTAMP WITH TIME ZONE NOT NULL,
    picked               BOOLEAN NOT NULL,
    picked_by            VARCHAR,
    last_success         TIMESTAMP WITH TIME ZONE,
    last_failure         TIMESTAMP WITH TIME ZONE,
    consecutive_failures INTEGER,
    last_heartbeat       TIMESTAMP WITH TIME ZONE,
    version              BIGINT  NOT NULL,
    priority             SMALLINT,
    PRIMARY KEY (task_name, task_instance)
);
CREATE INDEX scheduled_tasks_next ON scheduled_tasks (priority DESC, execution_time);
CREATE INDEX scheduled_tasks_heartbeat ON scheduled_tasks (last_heartbeat);
