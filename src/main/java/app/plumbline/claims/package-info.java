/**
 * Turns a document into atomic claims. Where a sentence cannot be split or set aside safely it stays one claim, since
 * a wrong split changes its meaning and a wrong skip lets it go unchecked.
 */
@NullMarked
package app.plumbline.claims;

import org.jspecify.annotations.NullMarked;
