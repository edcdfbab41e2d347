/** The References view. Nothing is sent until the user has agreed in a sheet that names the hosts. */
@NullMarked
package app.plumbline.ui.references;

import org.jspecify.annotations.NullMarked;
