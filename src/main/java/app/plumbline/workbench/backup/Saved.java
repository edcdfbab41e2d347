package app.plumbline.workbench.backup;

import java.nio.file.Path;
import java.time.Instant;

/** A backup, as its manifest describes it. The name is the project's, and may be empty. */
public record Saved(Path file, String name, Instant taken) {
    /** Why the project took it by itself, such as "Before restoring"; otherwise the file's name. */
    public String occasion() {
        String file = String.valueOf(file().getFileName());
        return file.matches("before-[a-z]+-\\d.*") ? "Before " + file.split("-", -1)[1] : file;
    }
}
