package app.plumbline.ui;

import static org.assertj.core.api.Assertions.assertThat;

import app.plumbline.model.Tier;
import app.plumbline.model.Verdict;
import app.plumbline.remote.LocalSite;
import app.plumbline.workbench.Session;
import app.plumbline.workbench.search.Engine;
import app.plumbline.workbench.search.SearchSettings;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

class SearchAndCodeFlowTest extends OpenWindow {
    @Test
    void theWebIsSearchedAfterConsentForWhatTheCodeAndSourcesLeaveOpen() throws Exception {
        try (LocalSite site = new LocalSite()) {
            site.serve(
                    "/w/api.php",
                    200,
                    "application/json",
                    "{\"query\": {\"search\": [{\"title\": \"Ferry\"}]}}".getBytes(StandardCharsets.UTF_8));
            site.page("/wiki/Ferry", "<title>Ferry</title><p>The Halden ferry carries 400 people.</p>");
            new SearchSettings(workbench)
                    .save(List.of(new SearchSettings.Choice(Engine.WIKIPEDIA, false, site.url("/"))), "");
            Session session = workbench.paste("`sail` calls `board`. The Halden ferry carries 400 people.", "");
            session.sources()
                    .addFiles(List.of(file("ferry.py", "def sail():\n    board()\n")))
                    .await();
            open(session);
            clickWords("calls");
            awaitText(".root", "ferry.py:2");
            assertThat(read(() -> shows("#search-web"))).isFalse();

            command("Search the web");
            click("#search-wikipedia");
            click("#sheet-ok");
            awaitText(".dialog-sheet", "Search the web for 1 claim?");
            awaitText("#leaving", "local server");
            assertThat(site.requests()).isEmpty();
            click("#sheet-ok");

            await("the page", () -> session.sources().list().size() == 2);
            settle();
            assertThat(session.sources().list().get(1).provenance().tier()).isEqualTo(Tier.TERTIARY);
            assertThat(read(() -> row("400").result().orElseThrow().verdict())).isEqualTo(Verdict.SUPPORTED);
        }
    }
}
