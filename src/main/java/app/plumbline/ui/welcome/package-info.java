/** The screen shown while no project is open, and the ways to start one. */
@NullMarked
package app.plumbline.ui.welcome;

import org.jspecify.annotations.NullMarked;
