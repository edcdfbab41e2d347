/** Turns a project's drafts into reports, and puts reports on disk. */
@NullMarked
package app.plumbline.workbench.export;

import org.jspecify.annotations.NullMarked;
