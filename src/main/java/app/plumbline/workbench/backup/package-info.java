/** Backing a project up into one file, and restoring it from one. */
@NullMarked
package app.plumbline.workbench.backup;

import org.jspecify.annotations.NullMarked;
