/** A project's citation history: pulling, staging and importing records, and adding them up with its own answers. */
@NullMarked
package app.plumbline.workbench.history;

import org.jspecify.annotations.NullMarked;
