package app.plumbline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import app.plumbline.remote.LocalSite;
import app.plumbline.workbench.Web;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FetchLinksTest {
    @TempDir
    Path folder;

    private final LocalSite site = new LocalSite();
    private Shell shell;

    @BeforeEach
    void writeDraft() throws IOException {
        shell = new Shell(folder, new WordForWordChecker());
        shell.write("draft.md", "It has a mill.\n\nSources\n\n1. " + site.page("/mill", "<p>It has a mill.</p>"));
    }

    @AfterEach
    void stop() {
        site.close();
    }

    private static String verdict(Shell.Result result) throws IOException {
        return result.json().at("/documents/0/claims/0/verdict").asText();
    }

    @Test
    void linksAreFetchedOnlyWhenAskedAndAllowed() throws IOException {
        assertThat(verdict(shell.run("check @/draft.md -f json"))).isEqualTo("INSUFFICIENT");
        assertThat(shell.run("check @/draft.md --fetch-links").err()).contains("--allow-host 127.0.0.1");
        assertThat(site.requests()).isEmpty();
        assertThat(verdict(shell.run("check @/draft.md -f json --fetch-links --allow-host 127.0.0.1")))
                .isEqualTo("SUPPORTED");
    }

    @Test
    void anAddressGivenAsASourceIsFetchedOnceAlsoForAProject() throws IOException {
        assertThat(verdict(shell.run("check @/draft.md -f json --project @/project -s " + site.url("/mill"))))
                .isEqualTo("SUPPORTED");
        assertThat(site.requests()).containsExactly("/mill");
    }

    @Test
    void aDeadAddressIsUnavailableUnlessTheArchiveIsAsked() throws IOException {
        site.archive(site.url("/gone"), "<p>It has a mill.</p>");
        new Web(shell.home(), Clock.systemUTC()).setArchive(site.url("/"));
        Shell.Result dead = shell.run("check @/draft.md -f json -s " + site.url("/gone"));
        assertThat(verdict(dead)).isEqualTo("INSUFFICIENT");
        assertThat(dead.err()).contains("HTTP 404", "--wayback");
        assertThat(verdict(shell.run("check @/draft.md -f json --wayback -s " + site.url("/gone"))))
                .isEqualTo("SUPPORTED");
    }
}
