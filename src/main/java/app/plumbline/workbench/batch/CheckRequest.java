package app.plumbline.workbench.batch;

import app.plumbline.model.BadInputException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What to check, and against what.
 *
 * @param files drafts and logs; "-" is standard input
 * @param sources files, folders and web addresses that serve every document
 * @param profile a built-in name or a YAML file; null for the project's, or else "general"
 * @param threshold replaces the profile's pass threshold
 * @param output where the report will go, so that an earlier report there is never taken for a source
 */
public record CheckRequest(
        List<Path> files,
        List<String> sources,
        @Nullable String profile,
        @Nullable Double threshold,
        @Nullable Path project,
        @Nullable Path output,
        Fetching fetching) {
    public CheckRequest {
        files = List.copyOf(files);
        sources = List.copyOf(sources);
        if (threshold != null && !(threshold >= 0 && threshold <= 1)) {
            throw new BadInputException("The threshold must be from 0 to 1, such as 0.9, not " + threshold + ".");
        }
        if (files.isEmpty() && project == null) {
            throw new BadInputException("There is nothing to check: give a file, or a project with --project.");
        }
    }

    String title() {
        return files.size() == 1 ? Inputs.name(files.get(0)) : files.size() + " files";
    }
}
