/** What every screen is built from: the look of each verdict, small widgets, themes, dialogs and background work. */
@NullMarked
package app.plumbline.ui.kit;

import org.jspecify.annotations.NullMarked;
