/** Runs the steps in order for each claim. The steps know nothing of each other, so all wiring is here. */
@NullMarked
package app.plumbline.pipeline;

import org.jspecify.annotations.NullMarked;
