/** Writes works as styled entries, through citeproc-java, and in the formats of reference managers. */
@NullMarked
package app.plumbline.references.write;

import org.jspecify.annotations.NullMarked;
