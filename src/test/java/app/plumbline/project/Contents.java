package app.plumbline.project;

import app.plumbline.model.Digest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** All that a project or a folder holds, in a form that can be compared. */
final class Contents {
    private Contents() {}

    /** The rows of each table, and the hashes of the originals, which are read to prove them whole. */
    static Map<String, List<String>> of(Project project) {
        Map<String, List<String>> contents = new TreeMap<>();
        contents.put(
                "originals",
                project.originals().hashes().stream()
                        .map(hash -> Digest.of(project.originals().read(hash)))
                        .sorted()
                        .toList());
        return project.read(tables -> {
            TableCopy.counts(tables.handle())
                    .keySet()
                    .forEach(table -> contents.put(
                            table,
                            tables.handle().select("SELECT * FROM " + table).mapToMap().stream()
                                    .map(Object::toString)
                                    .sorted()
                                    .toList()));
            return contents;
        });
    }

    static Map<String, List<String>> of(Path folder) {
        try (Project project = Project.open(folder)) {
            return of(project);
        }
    }

    /** Every file and folder, with the hash of each file. */
    static Map<Path, String> files(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.collect(
                    Collectors.toMap(file -> file, file -> Files.isDirectory(file) ? "" : Digest.of(file)));
        }
    }

    /** The format after this one, whose migration is this SQL. */
    static Format nextFormat(Path scripts, String sql) throws IOException {
        int version = Format.CURRENT.version() + 1;
        Files.writeString(Files.createDirectories(scripts).resolve("V" + version + "__next.sql"), sql);
        return new Format(version, List.of(Format.CURRENT.migrations().get(0), "filesystem:" + scripts));
    }
}
