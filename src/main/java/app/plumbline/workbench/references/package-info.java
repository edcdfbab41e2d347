/** Checking references: a file's for the command line, and a draft's in an open project. */
@NullMarked
package app.plumbline.workbench.references;

import org.jspecify.annotations.NullMarked;
