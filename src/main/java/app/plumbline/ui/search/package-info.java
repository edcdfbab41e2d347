/** Searching the web for unsettled claims, and the settings for it. */
@NullMarked
package app.plumbline.ui.search;

import org.jspecify.annotations.NullMarked;
