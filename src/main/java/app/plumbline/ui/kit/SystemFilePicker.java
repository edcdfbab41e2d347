package app.plumbline.ui.kit;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.HostServices;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** File dialogs that start where the last one ended. */
public final class SystemFilePicker implements FilePicker {
    private final Window owner;
    private final Supplier<HostServices> host;
    private @Nullable File last;

    public SystemFilePicker(Window owner, Supplier<HostServices> host) {
        this.host = host;
        this.owner = owner;
    }

    @Override
    public List<Path> openMany(String title) {
        List<File> files = chooser(title).showOpenMultipleDialog(owner);
        return files == null
                ? List.of()
                : files.stream().flatMap(file -> chosen(file).stream()).toList();
    }

    @Override
    public Optional<Path> open(String title) {
        return chosen(chooser(title).showOpenDialog(owner));
    }

    @Override
    public Optional<Path> folder(String title) {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(start());
        return chosen(chooser.showDialog(owner));
    }

    @Override
    public Optional<Path> folder(String title, Path start) {
        if (Files.isDirectory(start)) {
            last = start.toFile();
        }
        return folder(title);
    }

    @Override
    public Optional<Path> save(String title, String suggestedName) {
        FileChooser chooser = chooser(title);
        chooser.setInitialFileName(suggestedName.replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}]", " "));
        return chosen(chooser.showSaveDialog(owner)).map(file -> withEnding(file, suggestedName));
    }

    @Override
    public void show(Path path) {
        host.get().showDocument(path.toUri().toString());
    }

    /** A name typed without its ending would not open. The dialog asked about replacing that name only. */
    static Path withEnding(Path file, String suggestedName) {
        int dot = suggestedName.lastIndexOf('.');
        if (dot < 0 || String.valueOf(file.getFileName()).contains(".")) {
            return file;
        }
        Path ended = file.resolveSibling(file.getFileName() + suggestedName.substring(dot));
        return Files.exists(ended) ? file : ended;
    }

    private FileChooser chooser(String title) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(start());
        return chooser;
    }

    private @Nullable File start() {
        File user = new File(System.getProperty("user.home", "."));
        return Stream.of(last, new File(user, "Documents"), user)
                .filter(folder -> folder != null && folder.isDirectory())
                .findFirst()
                .orElse(null);
    }

    private Optional<Path> chosen(@Nullable File file) {
        if (file != null) {
            last = file.getParentFile();
        }
        return Optional.ofNullable(file).map(File::toPath);
    }
}
