/**
 * Comparing several models' answers: within a project, which keeps the results, or for one run of a command.
 *
 * <p>A saved comparison carries a digest of the sources and the policy that it was made under, and is stale once
 * either changes. Comparing a question again first takes back what it had added to the models' records.
 */
@NullMarked
package app.plumbline.workbench.compare;

import org.jspecify.annotations.NullMarked;
