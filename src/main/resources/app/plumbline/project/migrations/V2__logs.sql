-- Agents' logs. They are too many to be drafts, so an answer becomes one only when a person takes it up for review.

CREATE TABLE agent_log (
    id       BIGINT  NOT NULL PRIMARY KEY,
    name     VARCHAR NOT NULL,
    -- Of the file and its field mapping.
    digest   VARCHAR NOT NULL,
    runs     BIGINT  NOT NULL,
    answers  BIGINT  NOT NULL,
    complete BOOLEAN NOT NULL,
    -- The first "audited" answers have results under the sources, policy and judge that "ground" is the digest of.
    ground   VARCHAR NOT NULL,
    audited  BIGINT  NOT NULL,
    passed   BIGINT  NOT NULL,
    removed  BOOLEAN NOT NULL
);

-- A run has the id of its first answer.
CREATE TABLE log_run (
    id   BIGINT  NOT NULL PRIMARY KEY,
    body VARCHAR NOT NULL
);

-- What the table and the charts need. The id is the log's times 2^32, plus the answer's place in the log from 0.
CREATE TABLE log_answer (
    id        BIGINT  NOT NULL PRIMARY KEY,
    log_id    BIGINT  NOT NULL,
    run_id    BIGINT  NOT NULL,
    step      INTEGER NOT NULL,
    name      VARCHAR NOT NULL,
    question  VARCHAR NOT NULL,
    answer    VARCHAR NOT NULL,
    model     VARCHAR NOT NULL,
    category  VARCHAR NOT NULL,
    -- Milliseconds since 1970.
    happened  BIGINT,
    status    VARCHAR,
    claims    INTEGER NOT NULL,
    supported INTEGER NOT NULL,
    -- Lowest is worst.
    standing  INTEGER NOT NULL,
    draft_id  BIGINT
);
CREATE INDEX log_answer_worst_first ON log_answer (log_id, standing, id);

CREATE TABLE log_result (
    answer_id BIGINT  NOT NULL PRIMARY KEY,
    body      VARCHAR NOT NULL
);
