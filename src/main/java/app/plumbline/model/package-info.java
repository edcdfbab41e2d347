/**
 * The vocabulary every layer shares, as immutable records.
 *
 * <p>Every {@link app.plumbline.model.Span} counts UTF-16 units into the text of one {@link
 * app.plumbline.model.Content}: a claim's into its document, a passage's into its source.
 */
@NullMarked
package app.plumbline.model;

import org.jspecify.annotations.NullMarked;
