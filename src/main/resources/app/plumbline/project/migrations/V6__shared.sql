-- Only a shared project uses these two tables.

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

ALTER TABLE claim ADD COLUMN assignee VARCHAR;
CREATE INDEX claim_by_assignee ON claim (assignee, draft_id);
