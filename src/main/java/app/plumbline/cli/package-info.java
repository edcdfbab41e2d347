/**
 * The command line. Commands parse options and choose exit codes; the work is the workbench's.
 *
 * <p>Scripts rely on both streams. Results go to standard output and all else to standard error, always through {@link
 * app.plumbline.cli.Terminal}. Exit code 1 reports a finding, such as a failed gate, so no error may end with it.
 */
@NullMarked
package app.plumbline.cli;

import org.jspecify.annotations.NullMarked;
