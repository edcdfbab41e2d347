package app.plumbline.workbench.eval;

import app.plumbline.workbench.batch.BatchListener;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Temporary folders that last as long as one evaluation. */
final class Scratch implements AutoCloseable {
    private final List<Path> folders = new ArrayList<>();
    private final BatchListener listener;

    Scratch(BatchListener listener) {
        this.listener = listener;
    }

    Path folder() {
        try {
            Path folder = Files.createTempDirectory("plumbline");
            folders.add(folder);
            return folder;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        for (Path folder : folders) {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            } catch (IOException e) {
                listener.warn("The temporary folder " + folder + " could not be removed.");
            }
        }
    }
}
