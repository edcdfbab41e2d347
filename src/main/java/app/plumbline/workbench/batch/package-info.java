/** Checks files without a window: drafts and logs in, results out in the same order. */
@NullMarked
package app.plumbline.workbench.batch;

import org.jspecify.annotations.NullMarked;
