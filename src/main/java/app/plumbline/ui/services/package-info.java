/** Remote services in the window: their settings and usage, the sign that text leaves the computer, and guarded writing. */
@NullMarked
package app.plumbline.ui.services;

import org.jspecify.annotations.NullMarked;
