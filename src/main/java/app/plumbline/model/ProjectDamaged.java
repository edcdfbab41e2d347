package app.plumbline.model;

import java.nio.file.Path;

/** A project's own files cannot be read. They are left as they are, and a backup can be restored over them. */
public final class ProjectDamaged extends BadInputException {
    private static final long serialVersionUID = 1;
    private final String folder;

    public ProjectDamaged(Path folder, String what) {
        super("The project " + folder + " cannot be read: " + what + ".");
        this.folder = folder.toString();
    }

    public ProjectDamaged(Path folder, String what, Throwable cause) {
        this(folder, what);
        initCause(cause);
    }

    public Path folder() {
        return Path.of(folder);
    }
}
