package app.plumbline.workbench.batch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.file.PathUtils;

/** Temporary folders that last as long as one run. */
public final class Scratch implements AutoCloseable {
    private final List<Path> folders = new ArrayList<>();
    private final BatchListener listener;

    public Scratch(BatchListener listener) {
        this.listener = listener;
    }

    public Path folder() {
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
            try {
                PathUtils.deleteDirectory(folder);
            } catch (IOException e) {
                listener.warn("The temporary folder " + folder + " could not be removed.");
            }
        }
    }
}
