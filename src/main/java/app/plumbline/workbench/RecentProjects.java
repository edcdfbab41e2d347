package app.plumbline.workbench;

import app.plumbline.project.Project;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The projects that were opened last, kept in the user's settings. */
public final class RecentProjects {
    private static final int MOST = 12;

    private final Settings settings;

    public record Recent(String name, Path folder, Instant opened) {}

    RecentProjects(Settings settings) {
        this.settings = settings;
    }

    /** Newest first. One whose folder is away, as on an unplugged drive, is left out until it is back. */
    public List<Recent> list() {
        return all().stream()
                .filter(recent -> Project.existsIn(recent.folder()))
                .toList();
    }

    /** Takes a project off the list. Its files stay. */
    public synchronized void forget(Path folder) {
        store(others(folder).toList());
    }

    synchronized void remember(Recent recent) {
        store(Stream.concat(Stream.of(recent), others(recent.folder())).toList());
    }

    private Stream<Recent> others(Path folder) {
        return all().stream()
                .filter(recent ->
                        !recent.folder().equals(folder.toAbsolutePath().normalize()));
    }

    private List<Recent> all() {
        return IntStream.range(0, MOST)
                .mapToObj(i -> settings.get("recent." + i).flatMap(RecentProjects::parse))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<Recent> parse(String value) {
        String[] parts = value.split("\n", 3);
        try {
            return parts.length < 3
                    ? Optional.empty()
                    : Optional.of(new Recent(parts[1], Path.of(parts[2]), Instant.parse(parts[0])));
        } catch (DateTimeException | IllegalArgumentException damaged) {
            return Optional.empty();
        }
    }

    private void store(List<Recent> recents) {
        Map<String, String> values = new HashMap<>();
        for (int i = 0; i < MOST; i++) {
            Recent recent = i < recents.size() ? recents.get(i) : null;
            values.put(
                    "recent." + i,
                    recent == null
                            ? ""
                            : recent.opened() + "\n" + recent.name().replace('\n', ' ') + "\n" + recent.folder());
        }
        settings.putAll(values);
    }
}
