/**
 * Writes works as styled entries, through citeproc-java, and in the formats of reference managers.
 *
 * <p>An export has the registry's record where the work was identified. Any other entry goes out as it was read, with
 * a note that says so, and must never pass for a confirmed one.
 */
@NullMarked
package app.plumbline.references.write;

import org.jspecify.annotations.NullMarked;
