/** The panel that explains one claim's verdict, plain words first, and takes the reviewer's decision. */
@NullMarked
package app.plumbline.ui.inspector;

import org.jspecify.annotations.NullMarked;
