/** The window's switch for the HTTP API, and its keys. */
@NullMarked
package app.plumbline.ui.api;

import org.jspecify.annotations.NullMarked;
