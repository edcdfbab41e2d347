-- What came over HTTP. Keys are not here: they must be manageable while another process has the database open.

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
