package app.plumbline.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OpenEventsTest {
    @Test
    void aProjectFileThatComesBeforeTheWindowWaitsForIt(@TempDir Path folder) throws IOException {
        String[] files = {
            "open", Files.createFile(folder.resolve("Story.plumbline")).toString()
        };
        var events = new OpenEvents();
        List<Path> opened = new ArrayList<>();

        events.handleOpenFilesAction(null, 0, files);
        events.sendTo(opened::add);
        assertThat(opened).containsExactly(folder);

        events.handleOpenFilesAction(null, 0, new String[] {"app.plumbline.Main"});
        events.handleOpenFilesAction(null, 0, files);
        assertThat(opened).containsExactly(folder, folder);
    }
}
