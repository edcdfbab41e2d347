/**
 * The view models that all screens share. They need no window, and belong to the window's thread: each reads the
 * project in the background and publishes what it found as an immutable value.
 */
@NullMarked
package app.plumbline.ui.state;

import org.jspecify.annotations.NullMarked;
