-- Workers finish a log's answers in any order, so each answer says which audit its result belongs to. A result counts
-- if its round is the log's. "audited" is how many do, "ground" a digest of the sources and policy behind them.
ALTER TABLE agent_log ADD COLUMN judge VARCHAR DEFAULT '' NOT NULL;
ALTER TABLE agent_log ADD COLUMN audit_round INTEGER DEFAULT 1 NOT NULL;
ALTER TABLE log_answer ADD COLUMN audit_round INTEGER DEFAULT 0 NOT NULL;
UPDATE log_answer SET audit_round = 1
WHERE id < (SELECT l.id * 4294967296 + l.audited FROM agent_log l WHERE l.id = log_answer.log_id);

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
