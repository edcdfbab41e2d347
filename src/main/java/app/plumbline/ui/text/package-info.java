/**
 * Long text with coloured stretches, for the draft editor and the source viewer.
 *
 * <p>Offsets here always count into the model's text. The text area underneath keeps one character per line break, and
 * {@code LineBreaks} converts between the two.
 */
@NullMarked
package app.plumbline.ui.text;

import org.jspecify.annotations.NullMarked;
