package app.plumbline.workbench.judges;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.plumbline.judge.TinyModels;
import app.plumbline.model.BadInputException;
import app.plumbline.model.Verdict;
import app.plumbline.review.Draft;
import app.plumbline.review.ReviewQueue;
import app.plumbline.workbench.Home;
import app.plumbline.workbench.Session;
import app.plumbline.workbench.Workbench;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JudgeChoiceTest {
    private static final String TEXT = "Halden employs 8,000 people.";
    private static final Path EXAMPLE = Path.of("docs/plugin-example");

    @TempDir
    Path temp;

    @Test
    void aChangeOfJudgeChecksOpenAndClosedProjectsAgain() {
        Workbench workbench = workbench();
        workbench.judges().save("overlap");
        Path folder;
        try (Session session = workbench.paste(TEXT, TEXT)) {
            assertThat(settled(session).conclusion().judge()).startsWith("overlap");
            workbench.judges().save("rules");
            assertThat(settled(session).conclusion().judge()).startsWith("rules");
            folder = session.folder();
        }
        workbench.judges().save("overlap");
        try (Session session = workbench().open(folder)) {
            session.start();
            assertThat(settled(session).conclusion().judge()).startsWith("overlap");

            ReviewQueue.open(settled(session)).forEach(claim -> session.review().accept(1, claim.id()));
            session.review().acceptConfident(1);
            session.signOff().sign(1, "A Reviewer", "");
        }
        workbench.judges().save("rules");
        try (Session session = workbench().open(folder)) {
            session.start();
            assertThat(settled(session).validSignatures()).hasSize(1);
            assertThat(settled(session).conclusion().judge()).startsWith("overlap");
        }
    }

    @Test
    void anUnusableChoiceIsNeitherSavedNorReplaced() throws IOException {
        Path model = TinyModels.folder(temp.resolve("tiny"), "two", "entailment", "other");
        workbench().judges().save(model.toString());
        assertThatThrownBy(() -> workbench().judges().save("oracle"))
                .hasMessageContainingAll("oracle", "built-in, rules");
        assertThat(workbench().judges().checker().judgeVersion()).startsWith("tiny");

        Files.move(model, temp.resolve("moved"));
        assertThatThrownBy(() -> workbench().judges().checker())
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("saved judge", model.toString());
        assertThat(workbench().judges().saved()).isEqualTo(model.toString());
    }

    @Test
    void theDocumentedPlugInCompilesLoadsAndChecks() throws IOException {
        Path classes = temp.resolve("classes");
        tool(
                "javac",
                "-proc:none",
                "-cp",
                System.getProperty("java.class.path"),
                "-d",
                classes.toString(),
                EXAMPLE.resolve("VerbatimJudge.java").toString(),
                EXAMPLE.resolve("VerbatimRetriever.java").toString());
        tool(
                "jar",
                "cf",
                plugins().resolve("verbatim.jar").toString(),
                "-C",
                classes.toString(),
                ".",
                "-C",
                EXAMPLE.toString(),
                "META-INF");
        Workbench workbench = workbench();
        workbench.judges().save("verbatim");

        try (Session session = workbench.paste(TEXT + " Halden owns 14 ships.", TEXT + " Halden has 14 ships.")) {
            Draft draft = settled(session);
            assertThat(draft.conclusion().judge()).isEqualTo("verbatim 1");
            assertThat(draft.claims())
                    .extracting(claim -> claim.result().verdict())
                    .containsExactly(Verdict.SUPPORTED, Verdict.INSUFFICIENT);
            assertThat(draft.claims().get(0).result().trace().toString()).contains("verbatim search");
        }
    }

    @Test
    void brokenPlugInsAreNamed() throws IOException {
        tool("jar", "cf", plugins().resolve("hollow.jar").toString(), "-C", EXAMPLE.toString(), "META-INF");
        assertThat(workbench().judges().offer().problems())
                .hasSize(2)
                .allMatch(problem -> problem.contains("example.Verbatim"));
        assertThatThrownBy(() -> workbench().judges().checker()).hasMessageContaining("VerbatimRetriever");

        Files.writeString(plugins().resolve("damaged.jar"), "no jar");
        assertThatThrownBy(() -> workbench().judges().checker())
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("damaged.jar");
    }

    private Workbench workbench() {
        return Workbench.standard(Home.at(temp.resolve("home")));
    }

    private Path plugins() throws IOException {
        return Files.createDirectories(workbench().judges().pluginFolder());
    }

    private static void tool(String name, String... arguments) {
        assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments))
                .isZero();
    }

    private static Draft settled(Session session) {
        session.jobs().awaitIdle();
        return session.drafts().get(1);
    }
}
