package app.plumbline.references;

import java.util.List;

/**
 * The entries of one draft or file.
 *
 * @param unlisted the labels of citations that lead to no entry
 * @param warnings sentences for the user about whatever could not be read
 */
public record Bibliography(List<Reference> references, List<String> unlisted, List<String> warnings) {
    public Bibliography {
        references = List.copyOf(references);
        unlisted = List.copyOf(unlisted);
        warnings = List.copyOf(warnings);
    }
}
