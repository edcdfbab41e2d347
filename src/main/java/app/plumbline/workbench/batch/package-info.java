/**
 * Checks files without a window: drafts and logs in, results out in the same order.
 *
 * <p>A {@link app.plumbline.workbench.batch.Run} is lazy, so that a long log never fills memory. Its documents are
 * checked as its report is written, the report can be read once, and its status is known only afterwards.
 */
@NullMarked
package app.plumbline.workbench.batch;

import org.jspecify.annotations.NullMarked;
