package app.plumbline.ingest;

import static org.assertj.core.api.Assertions.assertThat;

import app.plumbline.model.Content;
import app.plumbline.model.Progress;
import app.plumbline.model.Provenance;
import app.plumbline.model.Source;
import app.plumbline.remote.LocalSite;
import app.plumbline.remote.Wayback;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WebSourcesTest {
    private static final Instant NOW = Instant.parse("2025-01-02T03:04:05Z");

    private final LocalSite site = new LocalSite();

    @AfterEach
    void stop() {
        site.close();
    }

    private WebSources web(String... allowed) {
        return new WebSources(
                List.of(allowed),
                new Wayback(URI.create(site.url("/"))),
                Clock.fixed(NOW, ZoneOffset.UTC),
                address -> () -> {});
    }

    private Fetched cited(String url) {
        return web(LocalSite.HOST).cited(url, Progress.NONE);
    }

    @Test
    void keepsADatedSnapshotThatTheCitedAddressStillBinds() {
        String page = site.serve(
                "/report",
                200,
                "text/html; charset=windows-1251",
                "<link rel=canonical href='https://trusted.example/'><p>Выручка выросла.</p>"
                        .getBytes(Charset.forName("windows-1251")));
        String link = site.redirect("/short", page);
        Source source = cited(link).source();
        assertThat(source.content().text()).isEqualTo("Выручка выросла.");
        assertThat(source.provenance().url()).isEqualTo(page);
        assertThat(source.provenance().retrieved()).isEqualTo(NOW);
        Content draft = Views.INGEST.parse("It [rose](" + link + ") [1].");
        assertThat(WebSources.unmet(draft, List.of())).containsExactly(link);
        assertThat(WebSources.unmet(draft, List.of(source))).isEmpty();
        assertThat(new CitationBinder(List.of(source)).bind(draft.citations().get(1)))
                .isEmpty();
    }

    @Test
    void readsAPdfWhateverTheServerCallsIt() throws IOException {
        byte[] pdf = new PdfFixture().page().text(72, 100, "Revenue rose 8%.").bytes();
        Fetched fetched = cited(site.serve("/download", 200, "application/octet-stream", pdf));
        assertThat(fetched.source().content().text()).isEqualTo("Revenue rose 8%.");
        assertThat(fetched.bytes()).isEqualTo(pdf);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "404|<p>Revenue rose.</p>|DEAD",
                "503|<p>Revenue rose.</p>|DEAD",
                "402|<p>Revenue rose.</p>|BARRED",
                "200|<title>Page not found</title><p>Try our search.</p>|DEAD",
                "200|<p>Revenue rose.</p><p>Subscribe to continue reading.</p>|BARRED",
                "200|<p>Revenue rose.</p><script type=application/ld+json>{\"isAccessibleForFree\": false}</script>|BARRED",
                "200|<title>Just a moment...</title><p>Wait.</p>|BARRED",
                "200|<div id=app></div><script>run()</script>|UNREADABLE",
                "200|<title>404 homes were sold</title><p>Sales rose.</p>|READ"
            })
    void paywallsAndErrorPagesAreNeverEvidence(int status, String html, Fetched.Status expected) {
        Fetched fetched = cited(site.serve("/a", status, "text/html", html.getBytes(StandardCharsets.UTF_8)));
        assertThat(fetched.status()).isEqualTo(expected);
        assertThat(fetched.source().unavailable() == null).isEqualTo(expected == Fetched.Status.READ);
        assertThat(fetched.source().content().text().isEmpty()).isEqualTo(expected != Fetched.Status.READ);
    }

    @Test
    void aFullArticleMayMentionSubscribing() {
        assertThat(cited(site.page(
                                "/a",
                                "<p>Revenue rose again this year.</p>".repeat(100)
                                        + "<p>Subscribe to read more like it.</p>"))
                        .status())
                .isEqualTo(Fetched.Status.READ);
    }

    @Test
    void aLinkThatNowLeadsToTheFrontPageIsDead() {
        site.page("/", "<p>Welcome.</p>");
        assertThat(cited(site.redirect("/2019/story", "/")).status()).isEqualTo(Fetched.Status.DEAD);
    }

    @Test
    void aPrivateHostIsReachedOnlyIfTypedOrAllowed() {
        String page = site.page("/a", "<p>Revenue rose.</p>");
        assertThat(web().cited(page, Progress.NONE).privateHost()).isEqualTo(LocalSite.HOST);
        assertThat(site.requests()).isEmpty();
        assertThat(web().typed(page, Progress.NONE).status()).isEqualTo(Fetched.Status.READ);
    }

    @Test
    void theArchivesCopyIsDatedWhenItWasCaptured() {
        String dead = site.url("/gone");
        site.archive(dead, "<title>Results</title><p>Revenue rose.</p>");
        Provenance copy = web().archived(dead, Progress.NONE).source().provenance();
        assertThat(copy.title()).isEqualTo("Results (archived 2021-03-04)");
        assertThat(copy.url()).isEqualTo(dead);
        assertThat(copy.retrieved()).isEqualTo("2021-03-04T00:00:00Z");
        assertThat(web().archived(site.url("/other"), Progress.NONE).source().unavailable())
                .contains("has no copy");
    }
}
