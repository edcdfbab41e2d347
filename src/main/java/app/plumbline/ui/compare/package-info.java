/** Several models' answers side by side, the models' reputation, and the project's settled facts. */
@NullMarked
package app.plumbline.ui.compare;

import org.jspecify.annotations.NullMarked;
