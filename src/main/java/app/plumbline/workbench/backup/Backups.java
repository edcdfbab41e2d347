package app.plumbline.workbench.backup;

import app.plumbline.model.Progress;
import app.plumbline.project.Backup;
import app.plumbline.project.BackupFile;
import app.plumbline.project.Project;
import app.plumbline.workbench.ProjectAccess;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Supplier;

/** Backs up an open project. Work in it can go on meanwhile. */
public final class Backups {
    private final Project project;
    private final Supplier<String> name;

    public Backups(ProjectAccess access, Supplier<String> name) {
        this.project = access.project();
        this.name = name;
    }

    /** A file name with the project's name and today's date. */
    public String suggestedName() {
        String plain = name.get()
                .replaceAll("[^\\p{L}\\p{N}]+", "-")
                .replaceAll("^(.{0,50}).*", "$1")
                .replaceAll("^-|-$", "");
        boolean writable = java.nio.charset.Charset.forName(System.getProperty("sun.jnu.encoding", "UTF-8"))
                .newEncoder()
                .canEncode(plain);
        return (writable && !plain.isEmpty() ? plain : "project") + "-"
                + LocalDate.now(java.time.ZoneId.systemDefault()) + BackupFile.SUFFIX;
    }

    /** Replaces the file only once the backup is whole. Gives warnings for the user. */
    public List<String> write(Path file, Progress progress) {
        return Backup.take(project, file, progress);
    }
}
