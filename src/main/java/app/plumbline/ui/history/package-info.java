/** Citation history: the trend, the domains, the prompts that others win, and pulling and importing records. */
@NullMarked
package app.plumbline.ui.history;

import org.jspecify.annotations.NullMarked;
