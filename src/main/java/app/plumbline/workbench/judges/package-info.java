/**
 * Which judge checks claims: one that comes with the program, a plug-in, or a model folder, perhaps downloaded. A choice
 * that cannot be used is an error. No other judge ever stands in for it.
 */
@NullMarked
package app.plumbline.workbench.judges;

import org.jspecify.annotations.NullMarked;
