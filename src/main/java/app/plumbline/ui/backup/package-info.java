/** Backing up and restoring, and what the window does while the disk takes no changes. */
@NullMarked
package app.plumbline.ui.backup;

import org.jspecify.annotations.NullMarked;
