-- Only SQL that H2 and PostgreSQL both accept. Times are ISO 8601 text, exactly as they were hashed.

CREATE TABLE setting (
    name    VARCHAR NOT NULL PRIMARY KEY,
    content VARCHAR NOT NULL
);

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
    PRIMARY KEY (draft_id, id)
);

-- Which drafts have a claim that rests on which source.
CREATE TABLE reliance (
    source_id VARCHAR NOT NULL,
    draft_id  BIGINT  NOT NULL REFERENCES draft (id),
    PRIMARY KEY (source_id, draft_id)
);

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
