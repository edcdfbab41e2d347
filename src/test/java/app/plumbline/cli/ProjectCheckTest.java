package app.plumbline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import app.plumbline.cli.Shell.Result;
import app.plumbline.model.Verdict;
import app.plumbline.report.Format;
import app.plumbline.report.JsonReportTest;
import app.plumbline.review.Draft;
import app.plumbline.workbench.Session;
import app.plumbline.workbench.Workbench;
import app.plumbline.workbench.export.Exports;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProjectCheckTest {
    private static final String CHECK = "check @/draft.md -s @/source.txt --project @/project -f json";

    @TempDir
    Path folder;

    private final WordForWordChecker checker = new WordForWordChecker();
    private Shell shell;

    @BeforeEach
    void writeFiles() throws IOException {
        shell = new Shell(folder, checker);
        shell.write("draft.md", "It has a mill.\n\nIt has a port.\n");
        shell.write("source.txt", "It has a mill.");
    }

    @Test
    void decisionsAndSignaturesMadeInTheProjectReachTheReportAndTheGate() throws IOException {
        assertThat(shell.run(CHECK + " --gate").code()).isEqualTo(1);
        try (Session session = open()) {
            Draft draft = onlyDraft(session);
            session.review().override(draft.id(), draft.claims().get(1).id(), Verdict.SUPPORTED, "Saw it.");
            session.signOff().sign(draft.id(), "Ana", "");
        }

        Result result = shell.run(CHECK + " --gate");

        assertThat(result.code()).isZero();
        JsonNode document = result.json().at("/documents/0");
        assertThat(document.at("/claims/1/verdict").asText()).isEqualTo("INSUFFICIENT");
        assertThat(document.at("/claims/1/review/reason").asText()).isEqualTo("Saw it.");
        assertThat(document.at("/signatures/0/valid").asBoolean()).isTrue();
        JsonReportTest.assertFitsSchema(result.json());
    }

    @Test
    void changedFilesAreReadAgainAndNeverFiledTwice() throws IOException {
        shell.write("log.jsonl", "{\"id\": \"r1\", \"answer\": \"It has a mill.\"}");
        shell.run(CHECK + " @/log.jsonl");
        shell.write("draft.md", "It has a mill.\n\nIt has a dock.\n");
        shell.run(CHECK + " @/log.jsonl");
        shell.write("source.txt", "It has a dock. Nothing more.");

        JsonNode documents =
                shell.run("check --project @/project -f json").json().get("documents");

        assertThat(documents).hasSize(2);
        assertThat(documents.at("/0/claims").findValuesAsText("verdict")).containsExactly("INSUFFICIENT", "SUPPORTED");
    }

    @Test
    void editsMadeInTheProjectAreExportedAsTrackedChangesAndSurviveAnotherCheck() throws IOException {
        shell.run(CHECK);
        try (Session session = open()) {
            Draft draft = session.drafts().edit(onlyDraft(session).id(), "It has a mill.\n\nIt has a dock.\n");
            for (Format format : Exports.formats()) {
                assertThat(Exports.export(session, draft.id(), format, folder.resolve(Exports.fileName(draft, format)))
                                .await())
                        .isNotEmptyFile();
            }
        }
        assertThat(Exports.formats()).containsExactlyInAnyOrder(Format.values());
        assertThat(folder.resolve("draft-corrected.md")).content().contains("dock");
        try (var word = new ZipFile(folder.resolve("draft-reviewed.docx").toFile())) {
            assertThat(new String(
                            word.getInputStream(word.getEntry("word/document.xml"))
                                    .readAllBytes(),
                            StandardCharsets.UTF_8))
                    .contains(">port</w:delText>", ">dock</w:t></w:r></w:ins>");
        }

        Result again = shell.run(CHECK);

        assertThat(again.out()).contains("It has a port.");
        assertThat(again.err()).contains("edited in the project");
        assertThat(shell.run("check --project @/project").out()).contains("It has a port.", "It has a dock.");
    }

    @Test
    void aThresholdHoldsForOneRunAndAnotherProfileIsRefused() throws IOException {
        assertThat(shell.run(CHECK + " --profile legal --gate --threshold 0.5").code())
                .isZero();

        assertThat(shell.run(CHECK + " --profile legal")
                        .json()
                        .at("/documents/0/gate/threshold")
                        .asDouble())
                .isEqualTo(0.95);
        assertThat(shell.run(CHECK + " --profile content").err()).contains("has its own profile, legal");
    }

    @Test
    void aFolderWithAManifestIsAProject() throws IOException {
        shell.write("project.yaml", "name: Mill\ndrafts: [draft.md]\nsources: [source.txt]\n");

        JsonNode report = shell.run("check --project @/ -f json").json();

        assertThat(report.get("title").asText()).isEqualTo("Mill");
        assertThat(report.at("/documents/0/gate/supported_rate").asDouble()).isEqualTo(0.5);
    }

    @Test
    void badInputMakesNoProject() {
        assertThat(shell.run(CHECK + " @/missing.md").code()).isEqualTo(2);
        assertThat(shell.run(CHECK + " -o @/nowhere/report.json").code()).isEqualTo(2);
        assertThat(shell.run("check --project @/project").code()).isEqualTo(2);
        assertThat(folder.resolve("project")).doesNotExist();
    }

    private Session open() {
        var workbench = new Workbench(checker, shell.home());
        workbench.settings().setReviewer("Ana");
        return workbench.open(folder.resolve("project"));
    }

    private static Draft onlyDraft(Session session) {
        assertThat(session.drafts().count()).isEqualTo(1);
        return session.drafts().get(session.drafts().page(0, 1).get(0).id());
    }
}
