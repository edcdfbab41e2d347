/** The window. */
@NullMarked
package app.plumbline.ui;

import org.jspecify.annotations.NullMarked;
