/**
 * The frame around a project, and the places where a feature plugs into it.
 *
 * <p>A {@link app.plumbline.ui.shell.Feature} adds commands, sections of the project tree, pages and drop targets to
 * the {@link app.plumbline.ui.shell.Shell}. The shell knows none of them by name.
 */
@NullMarked
package app.plumbline.ui.shell;

import org.jspecify.annotations.NullMarked;
