/** Shared projects: moving and joining them, the team's queue, and the state of the connection. */
@NullMarked
package app.plumbline.ui.team;

import org.jspecify.annotations.NullMarked;
