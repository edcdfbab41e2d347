package app.plumbline.project;

import static org.assertj.core.api.Assertions.assertThat;

import app.plumbline.model.Progress;
import app.plumbline.review.Draft;
import app.plumbline.workbench.Session;
import app.plumbline.workbench.Workbench;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.commons.io.file.PathUtils;

/** Holds a project to all that {@link Victim}s said was saved. */
final class Facts {
    /** Facts about the project itself, which hold for ever. */
    static final String LASTING = "facts.tsv";
    /** The facts of the last process only, since some are about folders of their own or hold until the next change. */
    static final String LATEST = "latest.tsv";

    private final Path root;
    private final Workbench workbench;
    private final Session session;

    private Facts(Path root, Workbench workbench, Session session) {
        this.root = root;
        this.workbench = workbench;
        this.session = session;
    }

    static void verify(Path root) throws IOException {
        Workbench workbench = Victim.workbench(root);
        try (Session session = workbench.open(root.resolve("project"))) {
            var facts = new Facts(root, workbench, session);
            assertThat(session.audit().firstBreak()).isEmpty();
            read(root, LASTING).forEach(fact -> facts.holds(fact[1], fact[2], fact[3]));
            Map<String, String[]> lastOfEachKind = new HashMap<>();
            read(root, LATEST).forEach(fact -> lastOfEachKind.put(fact[1], fact));
            for (String[] fact : lastOfEachKind.values()) {
                facts.held(fact[1], fact[2], fact[3]);
            }
        }
    }

    private static List<String[]> read(Path root, String name) throws IOException {
        return Files.readAllLines(root.resolve(name)).stream()
                .map(line -> line.split("\t", -1))
                .toList();
    }

    private void holds(String kind, String subject, String value) {
        switch (kind) {
            case "audit" ->
                assertThat(session.audit()
                                .page(Long.parseLong(subject) + 1, null, 1)
                                .get(0)
                                .hash())
                        .isEqualTo(value);
            case "text" -> assertThat(draft(subject).text()).contains(value);
            case "original" ->
                assertThat(session.drafts()
                                .original(draft(subject).id())
                                .orElseThrow()
                                .bytes())
                        .asString(StandardCharsets.UTF_8)
                        .contains(value)
                        .isEqualTo(draft(subject).text().strip());
            case "source" ->
                assertThat(session.sources().get(subject).content().text()).contains(value);
            case "log" ->
                assertThat(session.logs().get(Long.parseLong(subject)))
                        .matches(log -> log.complete() && log.runs() == Long.parseLong(value));
            case "checked" ->
                assertThat(draft(subject).claims())
                        .hasSize(Integer.parseInt(value))
                        .allMatch(claim -> claim.result() != null);
            case "signed" ->
                assertThat(draft(subject).signatures())
                        .anyMatch(signature -> signature.value().equals(value) && signature.authentic());
            default -> {}
        }
    }

    private void held(String kind, String subject, String value) throws IOException {
        switch (kind) {
            case "decided" ->
                assertThat(draft(subject).claims().get(0).ruling().orElseThrow().reason())
                        .isEqualTo(value);
            case "signed" -> assertThat(draft(subject).validSignatures()).hasSize(1);
            case "file" -> assertThat(root.resolve(subject)).exists();
            case "manifest" -> {
                try (Session made = workbench.open(root.resolve(subject))) {
                    assertThat(made.name()).isEqualTo(subject);
                    assertThat(made.drafts().count()).isOne();
                    assertThat(made.sources().list()).hasSize(1);
                    assertThat(made.logs().list())
                            .singleElement()
                            .matches(log -> log.complete() && log.runs() == Long.parseLong(value));
                    assertThat(made.audit().firstBreak()).isEmpty();
                }
            }
            case "upgrade" -> {
                try (Project upgraded = Project.open(
                        root.resolve(subject), Contents.nextFormat(root.resolve("scripts"), Victim.MIGRATION))) {
                    assertThat(upgraded.<Long>read(tables ->
                                    tables.audit().last().orElseThrow().number()))
                            .isEqualTo(Long.parseLong(value));
                }
                assertThat(Backup.keptIn(root.resolve(subject)))
                        .anyMatch(kept -> kept.file().toString().contains("before-upgrading"));
                PathUtils.deleteDirectory(root.resolve(subject));
            }
            case "backup" -> {
                Path file = root.resolve(subject + ".zip");
                if (Files.exists(file)) {
                    restored(file, copy -> assertThat(copy.audit().count()).isGreaterThan(Long.parseLong(value)));
                }
            }
            case "replaceable" -> {
                if (!session.description().equals(value)) {
                    restored(
                            Backup.keptIn(session.folder()).get(0).file(),
                            copy -> assertThat(copy.description()).isEqualTo(value));
                }
            }
            default -> {}
        }
    }

    private void restored(Path file, Consumer<Session> check) throws IOException {
        Path folder = workbench.restores().asNew(file, Progress.NONE);
        try (Session copy = workbench.open(folder)) {
            assertThat(copy.audit().firstBreak()).isEmpty();
            check.accept(copy);
        }
        PathUtils.deleteDirectory(folder);
    }

    private Draft draft(String id) {
        return session.drafts().get(Long.parseLong(id));
    }
}
