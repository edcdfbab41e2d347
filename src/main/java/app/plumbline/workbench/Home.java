package app.plumbline.workbench;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * Where a user's own files go.
 *
 * @param settings holds settings and signing keys
 * @param projects where new projects and copies of samples go unless the user chooses
 * @param data holds what is large and costly to fetch again, such as models
 * @param logs holds the error log
 * @param caches holds what can be deleted at any time
 */
public record Home(Path settings, Path projects, Path data, Path logs, Path caches) {
    /** Everything under one folder. */
    public static Home at(Path folder) {
        return new Home(folder, folder.resolve("projects"), folder, folder.resolve("logs"), folder.resolve("caches"));
    }

    /** The folder that the "plumbline.home" property or PLUMBLINE_HOME names, or else this system's usual ones. */
    public static Home standard() {
        String chosen = System.getProperty("plumbline.home", "");
        return chosen.isBlank() ? of(System.getProperty("os.name", ""), user(), System.getenv()) : at(Path.of(chosen));
    }

    /** Java reads the home folder from the list of accounts, where a container's user may have no entry. */
    private static Path user() {
        return Stream.of(File.separatorChar == '/' ? System.getenv("HOME") : null, System.getProperty("user.home"))
                .filter(Objects::nonNull)
                .map(Path::of)
                .filter(Path::isAbsolute)
                .findFirst()
                .orElse(Path.of("/nonexistent"));
    }

    static Home of(String system, Path user, Map<String, String> environment) {
        BiFunction<String, String, Path> folder = (variable, usual) -> Optional.ofNullable(environment.get(variable))
                .filter(value -> !value.isBlank())
                .map(Path::of)
                .filter(path -> path.isAbsolute() || !variable.startsWith("XDG"))
                .orElse(user.resolve(usual));
        String chosen = environment.getOrDefault("PLUMBLINE_HOME", "");
        if (!chosen.isBlank()) {
            return at(Path.of(chosen));
        }
        Path documents = Files.isDirectory(user.resolve("Documents")) ? user.resolve("Documents") : user;
        Path projects = documents.resolve("Plumbline");
        if (system.startsWith("Windows")) {
            Path local = folder.apply("LOCALAPPDATA", "AppData/Local").resolve("Plumbline");
            return new Home(
                    folder.apply("APPDATA", "AppData/Roaming").resolve("Plumbline"),
                    projects,
                    local.resolve("Data"),
                    local.resolve("Logs"),
                    local.resolve("Caches"));
        }
        if (system.startsWith("Mac")) {
            Path support = user.resolve("Library/Application Support/Plumbline");
            return new Home(
                    support,
                    projects,
                    support,
                    user.resolve("Library/Logs/Plumbline"),
                    user.resolve("Library/Caches/Plumbline"));
        }
        return new Home(
                folder.apply("XDG_CONFIG_HOME", ".config").resolve("plumbline"),
                projects,
                folder.apply("XDG_DATA_HOME", ".local/share").resolve("plumbline"),
                folder.apply("XDG_STATE_HOME", ".local/state").resolve("plumbline"),
                folder.apply("XDG_CACHE_HOME", ".cache").resolve("plumbline"));
    }
}
