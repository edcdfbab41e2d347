/**
 * A project on disk, and all SQL.
 *
 * <p>Rows hold records as JSON under their components' names, so those names are a file format. {@code
 * StoredFormatTest} pins them: a new component must be nullable, a list, or fine as zero, and anything else needs a
 * migration.
 */
@NullMarked
package app.plumbline.project;

import org.jspecify.annotations.NullMarked;
