package app.plumbline.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LocalDatabaseTest {
    private static final long SLACK = 1 << 20;

    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void createDatabase() throws IOException {
        file = Files.createFile(folder.resolve(Format.DATABASE));
        try (H2File open = H2File.scratch(file)) {
            open.jdbi()
                    .useHandle(handle ->
                            handle.execute("CREATE TABLE setting (name VARCHAR PRIMARY KEY, content VARCHAR)"));
        }
    }

    @AfterEach
    void freeDisk() {
        TestDisk.remove();
    }

    /** A copy of an open file is what a kill would leave. */
    @Test
    void theFirstCommitsAfterACleanCloseOutliveAKillEvenIfTheFileHasGaps() throws IOException {
        var random = new Random(1);
        for (int round = 0; round < 4; round++) {
            try (H2File open = H2File.scratch(file)) {
                open.jdbi().useHandle(handle -> {
                    handle.execute("SET RETENTION_TIME 0");
                    for (int i = 0; i < 12; i++) {
                        new SettingTable(handle).put("bulk" + random.nextInt(3), "x".repeat(random.nextInt(90_000)));
                        handle.execute("CHECKPOINT");
                    }
                });
            }
            try (var database = new LocalDatabase(file, folder, LocalDatabase.SLACK)) {
                for (int i = 0; i < 3; i++) {
                    String value = round + "." + i;
                    put(database, "decision", value);
                    assertThat(afterAKill("decision")).isEqualTo(value);
                }
            }
        }
    }

    @Test
    void theFileStaysWithinItsBoundWhileOthersRead() throws Exception {
        long largest = 0;
        try (var database = new LocalDatabase(file, folder, SLACK)) {
            put(database, "name", "Ferry");
            var writing = new AtomicBoolean(true);
            var reader = java.util.concurrent.CompletableFuture.runAsync(() -> {
                while (writing.get()) {
                    assertThat(get(database, "name")).isEqualTo("Ferry");
                }
            });
            for (int i = 0; i < 100; i++) {
                put(database, "text", i + "x".repeat(60_000));
                largest = Math.max(largest, Files.size(file));
            }
            writing.set(false);
            reader.get();
            assertThat(afterAKill("text")).startsWith("99x");
        }
        assertThat(largest).isBetween(SLACK, 2 * SLACK);
        assertThat(Files.size(file)).isLessThan(SLACK / 2);
    }

    @Test
    void whereverTheDiskFillsUpNothingSavedIsLostAndWorkGoesOnOnceThereIsRoom() throws IOException {
        TestDisk.install();
        var random = new Random(2);
        try (var database = new LocalDatabase(file, folder, SLACK / 4)) {
            for (int round = 0; round < 12; round++) {
                put(database, "text", "none");
                String saved = "none";
                TestDisk.leave(random.nextInt(200_000));
                try {
                    for (int i = 0; i < 1_000; i++) {
                        String text = i + "x".repeat(random.nextInt(40_000));
                        put(database, "text", text);
                        saved = text;
                    }
                } catch (DiskFault e) {
                    assertThat(e).hasMessageContaining("the disk is full");
                }
                assertThatThrownBy(() -> put(database, "text", "y".repeat(50_000)))
                        .isInstanceOf(DiskFault.class);
                assertThat(get(database, "text")).isEqualTo(saved);
                TestDisk.free();
                assertThat(afterAKill("text")).isEqualTo(saved);
            }
        }
    }

    @Test
    void aCompactionThatRunsOutOfRoomLeavesTheFileAsItWas() throws IOException {
        TestDisk.install();
        try (var database = new LocalDatabase(file, folder, SLACK)) {
            put(database, "text", "x".repeat(100_000));
        }
        byte[] before = Files.readAllBytes(file);
        for (int room : List.of(0, 9_000, 60_000)) {
            TestDisk.leave(room);
            assertThat(Compaction.of(file)).isFalse();
            assertThat(file).hasBinaryContent(before);
            assertThat(folder.resolve(Format.NEXT)).doesNotExist();
        }
    }

    private String afterAKill(String name) throws IOException {
        Path left = Files.createTempDirectory(folder, "killed");
        try (var database = new LocalDatabase(Files.copy(file, left.resolve(Format.DATABASE)), left, SLACK)) {
            return get(database, name);
        }
    }

    private static void put(Database database, String name, String content) {
        database.write(handle -> {
            new SettingTable(handle).put(name, content);
            return true;
        });
    }

    private static String get(Database database, String name) {
        return database.read(handle -> new SettingTable(handle).find(name)).orElse("");
    }
}
