/** Writing reports from the window. */
@NullMarked
package app.plumbline.ui.export;

import org.jspecify.annotations.NullMarked;
