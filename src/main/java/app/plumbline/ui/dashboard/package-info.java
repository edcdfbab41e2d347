/** Figures and charts over a project's checks and decisions. */
@NullMarked
package app.plumbline.ui.dashboard;

import org.jspecify.annotations.NullMarked;
