/**
 * Guarded writing: a language model's text is shown only after the local judge has found all of it in the evidence it
 * was given.
 *
 * <p>The check never uses a second opinion, or the model would vouch for its own words.
 */
@NullMarked
package app.plumbline.workbench.writing;

import org.jspecify.annotations.NullMarked;
