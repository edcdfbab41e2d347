/**
 * Asks the scholarly registries about an entry. Their searches always return something, so every candidate is
 * compared field by field; and a registry that gave no answer is never taken to have said no.
 */
@NullMarked
package app.plumbline.references.lookup;

import org.jspecify.annotations.NullMarked;
