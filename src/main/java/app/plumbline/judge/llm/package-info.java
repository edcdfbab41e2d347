/**
 * Second opinions from language models and a remote verifier. A model's reply is never trusted as it comes: it must
 * have the shape that was asked for, and quote the evidence. {@link app.plumbline.judge.llm.Panel} chooses the claims
 * to ask about, and weighs the answers against the local judge's.
 */
@NullMarked
package app.plumbline.judge.llm;

import org.jspecify.annotations.NullMarked;
