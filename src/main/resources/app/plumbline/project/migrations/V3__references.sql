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
