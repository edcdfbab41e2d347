/** The user's own settings, which hold across projects. */
@NullMarked
package app.plumbline.ui.settings;

import org.jspecify.annotations.NullMarked;
