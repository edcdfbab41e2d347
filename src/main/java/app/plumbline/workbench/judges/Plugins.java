package app.plumbline.workbench.judges;

import app.plumbline.model.BadInputException;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The judges and retrievers on the class path and in the jars of one folder. The jars share a class loader, so a
 * plug-in's libraries can lie beside it.
 */
final class Plugins {
    private final Path folder;
    private @Nullable ClassLoader loader;

    /** What loaded, and a sentence for each thing that did not. */
    record Found<T>(List<T> services, List<String> problems) {}

    Plugins(Path folder) {
        this.folder = folder;
    }

    Path folder() {
        return folder;
    }

    <T> Found<T> load(Class<T> service) {
        var found = new Found<T>(new ArrayList<>(), new ArrayList<>());
        Iterator<T> providers = ServiceLoader.load(service, loader()).iterator();
        while (true) {
            try {
                if (!providers.hasNext()) {
                    return found;
                }
                found.services().add(providers.next());
            } catch (ServiceConfigurationError | LinkageError e) {
                String problem = "A plug-in in " + folder + " cannot be loaded: " + e.getMessage()
                        + (e.getCause() == null ? "" : " (" + e.getCause() + ")") + ".";
                // The loader only tries to move on after an error.
                if (found.problems().contains(problem)) {
                    return found;
                }
                found.problems().add(problem);
            }
        }
    }

    /** It stays open for the life of the process, since plug-ins load classes as they go. */
    private synchronized ClassLoader loader() {
        if (loader == null) {
            loader = new URLClassLoader(
                    jars().stream().map(Plugins::address).toArray(URL[]::new), Plugins.class.getClassLoader());
        }
        return loader;
    }

    private List<Path> jars() {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> String.valueOf(file.getFileName()).matches("(?i)[^.].*\\.jar"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new BadInputException("The plug-in folder " + folder + " cannot be read.", e);
        }
    }

    /** A class loader would pass over a damaged jar in silence. */
    private static URL address(Path jar) {
        try {
            new JarFile(jar.toFile()).close();
            return jar.toUri().toURL();
        } catch (IOException e) {
            throw new BadInputException("The plug-in " + jar + " is not a readable jar: replace or remove it.", e);
        }
    }
}
