/**
 * Spreads a shared project's audits and re-checks over any number of processes, through db-scheduler.
 *
 * <p>The queue is never the record of what is owed: the project's own tables are, and any process fills the queue from
 * them. So a task may be lost, repeated or out of date without harm, and each looks first whether it is still needed.
 * A task's name holds the judge that it needs, and a process takes only the names that it knows.
 */
@NullMarked
package app.plumbline.workbench.workers;

import org.jspecify.annotations.NullMarked;
