/**
 * Settles claims about source code from its syntax trees.
 *
 * <p>{@link app.plumbline.code.Phrasing} reads a sentence as assertions, a {@link app.plumbline.code.Walker} for each
 * language turns a file into definitions, and one class for each relation compares the two. Each answers true, false
 * or unknown. Since a negated claim turns false into a green mark, false needs as much proof as true.
 */
@NullMarked
package app.plumbline.code;

import org.jspecify.annotations.NullMarked;
