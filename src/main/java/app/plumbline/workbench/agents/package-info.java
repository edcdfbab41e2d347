/** Logs as the doors use them: in a project, and as a file that is still being written. */
@NullMarked
package app.plumbline.workbench.agents;

import org.jspecify.annotations.NullMarked;
