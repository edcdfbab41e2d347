/** The command line. Commands parse options and choose exit codes; the work is the workbench's. */
@NullMarked
package app.plumbline.cli;

import org.jspecify.annotations.NullMarked;
