/** Sources: adding them, reading them at a passage, editing where they came from, and seeing how they changed. */
@NullMarked
package app.plumbline.ui.sources;

import org.jspecify.annotations.NullMarked;
