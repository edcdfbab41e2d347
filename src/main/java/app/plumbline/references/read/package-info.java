/**
 * Finds a bibliography's entries and their fields. The parser works by rules and is sometimes wrong, so whatever
 * compares an entry with a record must also look at the entry's own words.
 */
@NullMarked
package app.plumbline.references.read;

import org.jspecify.annotations.NullMarked;
