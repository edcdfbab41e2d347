/** The editor for a project's contract and profile. */
@NullMarked
package app.plumbline.ui.policy;

import org.jspecify.annotations.NullMarked;
