package app.plumbline.ingest;

import app.plumbline.model.Source;
import java.util.List;

/**
 * The sources in a folder and its subfolders.
 *
 * @param problems one sentence for each file that could not be read
 * @param warnings what was guessed or left out in the files that were read
 */
public record Folder(List<Source> sources, List<String> problems, List<String> warnings) {
    public Folder {
        sources = List.copyOf(sources);
        problems = List.copyOf(problems);
        warnings = List.copyOf(warnings);
    }
}
