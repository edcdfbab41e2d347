/**
 * Auditing agents' answers: the outcome of each, the expectations of a CI gate, baselines and rolling accuracy.
 *
 * <p>{@link app.plumbline.agents.AnswerGate} writes all it finds into a result's gate and rules, so every report format
 * shows it without knowing about logs.
 */
@NullMarked
package app.plumbline.agents;

import org.jspecify.annotations.NullMarked;
