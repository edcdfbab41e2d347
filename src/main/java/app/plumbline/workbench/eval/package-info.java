/**
 * Measures judges on labelled rows. Rows are rewritten as native records and handed to {@code workbench.batch}, so a
 * figure here is a figure for {@code check}: reading, claims, retrieval and policy all count.
 */
@NullMarked
package app.plumbline.workbench.eval;

import org.jspecify.annotations.NullMarked;
