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
