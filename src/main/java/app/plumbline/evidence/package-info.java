/**
 * Finds passages for a claim, rejects those that must not count, and picks the few that the judge reads.
 *
 * <p>Retrieval and the gate work on single sentences and rows. Selection joins neighbours into one passage, whose
 * reading has a line for each sentence.
 */
@NullMarked
package app.plumbline.evidence;

import org.jspecify.annotations.NullMarked;
