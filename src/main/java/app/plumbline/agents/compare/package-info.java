/**
 * Several models, one question: which answers agree, which conflict, and which to believe.
 *
 * <p>Only sources can make an answer right or wrong. A vote may pick a winner, but it never settles a fact or moves a
 * model's record, or a majority would go on to confirm itself.
 */
@NullMarked
package app.plumbline.agents.compare;

import org.jspecify.annotations.NullMarked;
