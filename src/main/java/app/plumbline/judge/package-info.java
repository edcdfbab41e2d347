/**
 * Scores a claim against admitted evidence.
 *
 * <p>The built-in judge has two halves. A small entailment model recognises paraphrase. The alignment checks catch
 * what it misses: a changed figure, a swapped role, a dropped hedge. Each check reports a {@link
 * app.plumbline.judge.Fault}, whose force says whether it overrides the model or only weighs against the claim.
 */
@NullMarked
package app.plumbline.judge;

import org.jspecify.annotations.NullMarked;
