/**
 * The window, in a package for each feature. Start at {@code Features} to add one.
 *
 * <p>Nothing slow runs on the window's thread: every call to the workbench goes through {@link
 * app.plumbline.ui.kit.Background}, and comes back as an immutable value.
 */
@NullMarked
package app.plumbline.ui;

import org.jspecify.annotations.NullMarked;
