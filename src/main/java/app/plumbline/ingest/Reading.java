package app.plumbline.ingest;

import app.plumbline.model.Content;
import app.plumbline.model.Provenance;
import app.plumbline.model.Source;
import java.util.List;

/**
 * What one file says.
 *
 * @param hash SHA-256 of the file's bytes
 * @param warnings sentences for the user about anything that was guessed or could not be read
 */
public record Reading(Content content, Provenance provenance, String hash, String mediaType, List<String> warnings) {
    public Reading {
        warnings = List.copyOf(warnings);
    }

    /** This file as a source, which citations may also call by its file name. */
    public Source asSource(String id, String fileName) {
        return new Source(id, hash, provenance, content, List.of(fileName), null);
    }
}
