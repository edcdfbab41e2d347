/** Comparing several models' answers: within a project, which keeps the results, or for one run of a command. */
@NullMarked
package app.plumbline.workbench.compare;

import org.jspecify.annotations.NullMarked;
