package app.plumbline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import app.plumbline.judge.Judges;
import app.plumbline.pipeline.Checker;
import app.plumbline.pipeline.Pipeline;
import app.plumbline.references.StandInRegistry;
import app.plumbline.workbench.Workbench;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReferencesCommandTest {
    private Shell shell;
    private StandInRegistry registry;

    @BeforeEach
    void start(@TempDir Path temp) throws IOException {
        Checker checker = Pipeline.with(Judges.rules());
        shell = new Shell(temp, checker);
        shell.write("review.md", StandInRegistry.draft());
        registry = StandInRegistry.ofFixtures();
        registry.install(new Workbench(checker, shell.home()));
    }

    @AfterEach
    void stop() {
        registry.close();
    }

    @Test
    void offlineOnlyParses() throws IOException {
        Shell.Result result = shell.run("references @/review.md --offline --format json");
        assertThat(result.code()).isZero();
        assertThat(registry.requests()).isEmpty();
        assertThat(result.json().get("schema").asText()).isEqualTo("plumbline.references/1");
        assertThat(result.json().findValuesAsText("status")).hasSize(8).containsOnly("NOT_CHECKED");
        assertThat(result.json().at("/references/2/parsed").toString()).startsWith("""
                {"authors":["Varga, T","Ferreira, L."],"title":"Sea air cures chronic insomnia in ferry crews","year":2016,"container":"Marit Health Bull","doi":"10.5555/salt.2016.5",""");
        assertThat(result.json().at("/references/7").toString()).contains("\"never_cited\":true,\"duplicate_of\":1");
        assertThat(result.json().get("citations_without_entry").toString()).isEqualTo("[\"12\"]");
    }

    @Test
    void looksUpGatesAndSavesAbstractsThatCheckCanUse() {
        Shell.Result result =
                shell.run("references @/review.md --mode with-doi --gate --style vancouver --save-abstracts @/papers");
        assertThat(result.code()).isEqualTo(Exit.GATE_FAILED);
        assertThat(result.out())
                .contains(
                        "Retracted",
                        "Wrong DOI",
                        "The pages are 141-158, not 141-185.",
                        "Lindqvist MA, Okafor C, Brandt I.");
        assertThat(shell.run("check @/review.md --source @/papers").out()).contains("Only the abstract of [1]");
    }

    @Test
    void aRegistryThatRefusesLeavesTheCheckIncomplete() throws IOException {
        registry.reply("/crossref", 403, "");
        shell.input = "Carter, J. (2022). Quiet waters. Sea Studies, 15, 88-104.";
        Shell.Result result = shell.run("references - -f json");
        assertThat(result.code()).isEqualTo(Exit.INCOMPLETE);
        assertThat(result.json().findValuesAsText("status")).containsExactly("NOT_CHECKED");
    }

    @Test
    void formatsInTheUsersOwnStyle() throws IOException {
        shell.write("own.csl", """
                <style xmlns="http://purl.org/net/xbiblio/csl" class="in-text" version="1.0"><info><title>Own</title><id>own</id></info>
                <citation><layout><text variable="title"/></layout></citation>
                <bibliography><layout><text variable="title" prefix="See: "/></layout></bibliography></style>""");
        shell.write("a.ris", "TY  - JOUR\nTI  - Tides\nER  -\n");
        assertThat(shell.run("references @/a.ris --offline -f list --style @/own.csl")
                        .out())
                .isEqualTo("See: Tides\n");
    }

    @ParameterizedTest
    @CsvSource({
        "@/none.bib,does not exist",
        "@/review.md -f pdf,no format",
        "@/review.md --style mla,no style",
        "@/review.md --mode some,no mode",
        "@/review.md --registry scopus=off,no registry",
        "@/review.md --offline --gate,needs the registries",
        "@/review.md -o @/review.md,being checked"
    })
    void refusesBadInputBeforeSendingAnything(String arguments, String cause) {
        Shell.Result result = shell.run("references " + arguments);
        assertThat(result.code()).isEqualTo(Exit.BAD_INPUT);
        assertThat(result.err()).contains(cause);
        assertThat(registry.requests()).isEmpty();
    }
}
