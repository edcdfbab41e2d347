/**
 * A project's citation history: pulling, staging and importing records, and adding them up with its own answers.
 *
 * <p>Records are staged outside the database and copied in chunks, but count only once their import is finished. So an
 * import that is stopped adds nothing.
 */
@NullMarked
package app.plumbline.workbench.history;

import org.jspecify.annotations.NullMarked;
