package app.plumbline.workbench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * Where a user's own files go.
 *
 * @param settings holds settings and signing keys
 * @param projects where new projects and copies of samples go unless the user chooses
 */
public record Home(Path settings, Path projects) {
    /** Everything under one folder. */
    public static Home at(Path folder) {
        return new Home(folder, folder.resolve("projects"));
    }

    /** The folder that the "plumbline.home" property or PLUMBLINE_HOME names, or else this system's usual ones. */
    public static Home standard() {
        String chosen = System.getProperty("plumbline.home", "");
        return chosen.isBlank()
                ? of(System.getProperty("os.name", ""), Path.of(System.getProperty("user.home", ".")), System.getenv())
                : at(Path.of(chosen));
    }

    static Home of(String system, Path user, Map<String, String> environment) {
        Function<String, Optional<Path>> variable = name -> Optional.ofNullable(environment.get(name))
                .filter(value -> !value.isBlank())
                .map(Path::of);
        Path settings;
        if (system.startsWith("Windows")) {
            settings = variable.apply("APPDATA")
                    .orElse(user.resolve("AppData/Roaming"))
                    .resolve("Plumbline");
        } else if (system.startsWith("Mac")) {
            settings = user.resolve("Library/Application Support/Plumbline");
        } else {
            settings = variable.apply("XDG_CONFIG_HOME")
                    .orElse(user.resolve(".config"))
                    .resolve("plumbline");
        }
        Path documents = Files.isDirectory(user.resolve("Documents")) ? user.resolve("Documents") : user;
        return variable.apply("PLUMBLINE_HOME")
                .map(Home::at)
                .orElse(new Home(settings, documents.resolve("Plumbline")));
    }
}
