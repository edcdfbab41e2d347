package app.plumbline.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.plumbline.model.BadInputException;
import app.plumbline.model.Digest;
import app.plumbline.model.Progress;
import app.plumbline.workbench.Home;
import app.plumbline.workbench.Session;
import app.plumbline.workbench.WordChecker;
import app.plumbline.workbench.Workbench;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;

class BackupTest {
    @TempDir
    Path temp;

    private Workbench workbench;
    private Path folder;
    private Path backup;

    @BeforeEach
    void backUpAProject() throws IOException {
        workbench = new Workbench(new WordChecker(), Home.at(temp.resolve("home")));
        backup = temp.resolve("ferry" + BackupFile.SUFFIX);
        try (Session session = workbench.paste("The fare is 15 euros. Odd \0 and \uD800 too.", "")) {
            folder = session.folder();
            session.sources()
                    .addFiles(List.of(Files.writeString(temp.resolve("fares.txt"), "The fare is 12 euros.")))
                    .await();
            session.jobs().awaitIdle();
            session.review().accept(1, 1);
            assertThat(session.backups().write(backup, Progress.NONE)).isEmpty();
        }
    }

    @AfterEach
    void freeDisk() {
        TestDisk.remove();
    }

    @Test
    void aRestoreBringsEveryRowAndOriginalBackAndCanItselfBeUndone() {
        Map<String, List<String>> then = Contents.of(folder);
        try (Session session = workbench.open(folder)) {
            session.drafts().paste("Later", "The captain sings.");
            session.jobs().awaitIdle();
            assertThatThrownBy(() -> restore(backup, folder)).hasMessageContaining("already open");
        }
        Map<String, List<String>> now = Contents.of(folder);

        Path replaced = restore(backup, folder).orElseThrow();
        assertRestored(folder, then);
        assertRestored(workbench.restores().asNew(backup, Progress.NONE), then);
        assertThat(workbench.restores().keptIn(folder))
                .singleElement()
                .matches(kept -> kept.file().equals(replaced) && kept.occasion().equals("Before restoring"));

        restore(replaced, folder);
        assertRestored(folder, now);
    }

    @ParameterizedTest
    @org.junit.jupiter.params.provider.ValueSource(booleans = {false, true})
    void aBackupIsOfOneMomentWhileWorkGoesOn(boolean shared) {
        if (shared) {
            workbench.teams().share(folder, TestPostgres.newAddress());
        }
        Map<String, List<String>> before = Contents.of(folder);
        try (Session session = workbench.open(folder)) {
            // Each table that has been copied is followed by a change to several, on another thread.
            session.backups()
                    .write(
                            backup,
                            (done, total) -> CompletableFuture.runAsync(
                                            () -> session.review().note(1, 1, "At " + done))
                                    .join());
            assertThat(session.drafts().get(1).claims().get(0).marks().notes()).hasSizeGreaterThan(10);
        }
        assertRestored(workbench.restores().asNew(backup, Progress.NONE), before);
        if (shared) {
            assertThatThrownBy(() -> restore(backup, folder)).hasMessageContaining("as a new project");
            assertRestored(
                    workbench.restores().asNew(Backup.keptIn(folder).get(0).file(), Progress.NONE), before);
        }
    }

    @Test
    void theBackupBeforeAnUpgradeRestoresInTheOldVersionAndTheNew() throws IOException {
        Map<String, List<String>> before = Contents.of(folder);
        Format next = Contents.nextFormat(temp.resolve("scripts"), "UPDATE draft SET title = 'Upgraded';");
        Project.open(folder, next).close();
        BackupFile kept = Backup.keptIn(folder).get(0);

        assertRestored(workbench.restores().asNew(kept.file(), Progress.NONE), before);
        new Restoration(kept, "Someone", Instant.EPOCH, Progress.NONE).into(temp.resolve("new"), next);
        try (Project project = Project.open(temp.resolve("new"), next)) {
            assertThat(Contents.of(project).get("draft"))
                    .singleElement()
                    .asString()
                    .contains("Upgraded");
        }
        Map<Path, String> files = Contents.files(folder);
        assertThatThrownBy(() -> restore(backup, folder)).hasMessageContaining("newer Plumbline");
        assertThat(Contents.files(folder)).isEqualTo(files);
    }

    @Test
    void aDamagedProjectIsRestoredAndItsRemainsAreKept() throws IOException {
        Map<String, List<String>> before = Contents.of(folder);
        Path data = folder.resolve(Project.DATA);
        Files.writeString(data.resolve(Format.DATABASE), "x".repeat(20_000));
        Files.writeString(data.resolve("format"), "");
        Files.writeString(
                data.resolve("originals").resolve(before.get("originals").get(0)), "Altered");

        Path remains = restore(backup, folder).orElseThrow();

        assertRestored(folder, before);
        try (FileSystem zip = FileSystems.newFileSystem(remains)) {
            assertThat(zip.getPath(Format.DATABASE)).hasContent("x".repeat(20_000));
        }
        assertThatThrownBy(() -> restore(remains, folder)).hasMessageContaining("its database is damaged");
    }

    @Test
    void anAlteredOriginalIsNamedAndTheRestIsBackedUp() throws IOException {
        String hash = Contents.of(folder).get("originals").get(0);
        Files.writeString(folder.resolve(Project.DATA).resolve("originals").resolve(hash), "Altered");
        try (Session session = workbench.open(folder)) {
            assertThat(session.backups().write(backup, Progress.NONE))
                    .singleElement()
                    .asString()
                    .contains(hash);
        }
        assertThat(Contents.of(workbench.restores().asNew(backup, Progress.NONE))
                        .get("draft"))
                .hasSize(1);
    }

    @Test
    void aBadBackupIsRefusedAndChangesNothing() throws IOException {
        byte[] whole = Files.readAllBytes(backup);
        byte[] flipped = whole.clone();
        flipped[2_000] ^= 1;
        Map<Path, String> bad = new LinkedHashMap<>();
        bad.put(temp.resolve("absent"), "There is no file");
        bad.put(Files.writeString(temp.resolve("text"), "Dear reader"), "not a Plumbline backup");
        bad.put(Files.write(temp.resolve("short"), Arrays.copyOf(whole, whole.length / 2)), "cut short");
        bad.put(Files.write(temp.resolve("flipped"), flipped), "damaged");
        bad.put(
                edited(name -> name, json -> json.replaceFirst("\"format\" : \\d+", "\"format\" : 999")),
                "newer Plumbline");
        bad.put(edited(name -> name, json -> json.replace("backup/1", "backup/2")), "newer Plumbline");
        bad.put(edited(name -> name, json -> ""), "manifest cannot be read");
        bad.put(
                edited(name -> name.startsWith("originals") ? "originals/" + "0".repeat(64) : name, json -> json),
                "is missing");
        for (String outside :
                List.of("../../outside", temp.resolve("outside").toString().replace('\\', '/'), "server")) {
            UnaryOperator<String> rename = text -> text.replaceFirst("originals/[0-9a-f]{64}", outside);
            bad.put(edited(rename, rename), "no part of a project");
        }
        Map<Path, String> files = Contents.files(temp);

        bad.forEach((file, reason) -> Stream.of(folder, temp.resolve("new"))
                .forEach(target -> assertThatThrownBy(() -> restore(file, target))
                        .isInstanceOf(BadInputException.class)
                        .hasMessageContaining(reason)));

        assertThat(Contents.files(temp)).isEqualTo(files);
    }

    @Test
    void aFullDiskSpoilsNeitherTheEarlierBackupNorTheProject() throws IOException {
        TestDisk.install();
        String earlier = Digest.of(backup);
        try (Session session = workbench.open(folder)) {
            TestDisk.leave(12_000);
            assertThatThrownBy(() -> session.backups().write(backup, Progress.NONE))
                    .isInstanceOf(DiskFault.class)
                    .hasMessageContaining("the disk is full");
        }
        Map<Path, String> files = Contents.files(temp);
        assertThatThrownBy(() -> restore(backup, folder))
                .isInstanceOf(DiskFault.class)
                .hasMessageContaining("the disk is full");
        assertThatThrownBy(() -> workbench.create(temp.resolve("new"), "New"))
                .isInstanceOf(DiskFault.class)
                .hasMessageContaining("the disk is full");

        assertThat(Workbench.isProject(temp.resolve("new"))).isFalse();
        assertThat(Digest.of(backup)).isEqualTo(earlier);
        assertThat(Contents.files(temp)).containsAllEntriesOf(files);
        assertThat(temp.toFile().list()).noneMatch(name -> name.startsWith("."));
    }

    private Optional<Path> restore(Path file, Path target) {
        return workbench.restores().into(target, file, Progress.NONE);
    }

    /** The one difference is that the audit log tells of the restore. Originals are never deleted. */
    private void assertRestored(Path project, Map<String, List<String>> expected) {
        Map<String, List<String>> found = Contents.of(project);
        assertThat(found.get("audit")).hasSize(expected.get("audit").size() + 1).containsAll(expected.get("audit"));
        assertThat(found.get("originals")).isNotEmpty().containsAll(expected.get("originals"));
        Stream.of("audit", "originals").forEach(part -> found.put(part, expected.get(part)));
        assertThat(found).isEqualTo(expected);
        try (Session session = workbench.open(project)) {
            assertThat(session.audit().firstBreak()).isEmpty();
            assertThat(session.audit().page(Long.MAX_VALUE, null, 1).get(0).action())
                    .isEqualTo("project.restored");
        }
    }

    private Path edited(UnaryOperator<String> names, UnaryOperator<String> manifest) throws IOException {
        Path file = Files.createTempFile(temp, "edited", ".zip");
        try (var from = new ZipFile(backup.toFile());
                var to = new ZipOutputStream(Files.newOutputStream(file))) {
            for (ZipEntry entry : from.stream().toList()) {
                byte[] bytes = from.getInputStream(entry).readAllBytes();
                to.putNextEntry(new ZipEntry(names.apply(entry.getName())));
                to.write(
                        entry.getName().equals("backup.json")
                                ? manifest.apply(new String(bytes, StandardCharsets.UTF_8))
                                        .getBytes(StandardCharsets.UTF_8)
                                : bytes);
            }
        }
        return file;
    }
}
