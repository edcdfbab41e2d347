/** Agents' logs in the window: a table and charts for each log, and a timeline for each run. */
@NullMarked
package app.plumbline.ui.agents;

import org.jspecify.annotations.NullMarked;
