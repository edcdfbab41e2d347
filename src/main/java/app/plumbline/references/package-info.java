/**
 * Checks a bibliography. {@code read} finds and parses the entries, {@code lookup} asks the registries and compares
 * field by field, and {@code write} formats records. In all of them, an empty string is a field that is not known.
 */
@NullMarked
package app.plumbline.references;

import org.jspecify.annotations.NullMarked;
