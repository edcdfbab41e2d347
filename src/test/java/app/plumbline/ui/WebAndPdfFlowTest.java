package app.plumbline.ui;

import static org.assertj.core.api.Assertions.assertThat;

import app.plumbline.ingest.PdfFixture;
import app.plumbline.model.Location;
import app.plumbline.model.Passage;
import app.plumbline.model.Source;
import app.plumbline.model.Span;
import app.plumbline.remote.LocalSite;
import app.plumbline.ui.sources.SourcePage;
import app.plumbline.workbench.Session;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;

class WebAndPdfFlowTest extends OpenWindow {
    @Test
    void citedLinksAreFetchedOnlyAfterConsentAndDeadOnesComeFromTheArchive() throws Exception {
        try (LocalSite site = new LocalSite()) {
            String live = site.page("/ferry", "<title>Ferry</title><p>The ferry carries 400 people.</p>");
            String dead = site.url("/pier");
            site.archive(dead, "<title>Pier</title><p>The pier opened in 1931.</p>");
            workbench.web().setArchive(site.url("/"));
            Session session = workbench.paste(
                    "The ferry carries [400 people](" + live + "). The pier [opened](" + dead + ") in 1931.", "");
            open(session);

            click("#fetch-links");
            awaitText(".dialog-sheet", "Fetch 2 cited links?");
            click("#sheet-ok");
            awaitText(".dialog-sheet", "has not been allowed");
            assertThat(site.requests()).isEmpty();
            click(".allow-host");
            awaitText(".dialog-sheet", "The page is gone");
            assertThat(site.requests()).containsExactlyInAnyOrder("/ferry", "/pier");
            click("#sheet-ok");

            await(
                    "the archived copy",
                    () -> session.sources().list().stream().allMatch(source -> source.unavailable() == null));
            settle();
            assertThat(session.sources().list())
                    .extracting(source -> source.provenance().title())
                    .containsExactly("Ferry", "Pier (archived 2021-03-04)");
            assertThat(read(() -> model().view().get().missing())).isEmpty();
        }
    }

    @Test
    void aPassageOfAPdfOpensOnItsPrintedPage() throws Exception {
        byte[] pdf = new PdfFixture()
                .page()
                .text(72, 200, "Contents follow.")
                .page()
                .text(72, 600, "Fares held. The ferry carries 400", "people on each crossing.")
                .bytes();
        Session session = workbench.paste("The ferry carries 400 people.", "");
        session.sources()
                .addFiles(List.of(Files.write(temp.resolve("report.pdf"), pdf)))
                .await();
        open(session);
        Source source = session.sources().get("report.pdf");
        Span span = new Span(
                source.content().text().indexOf("The ferry"),
                source.content().text().length());
        String quote = span.of(source.content().text());
        fx(() -> SourcePage.openAt(
                window.shell().orElseThrow(),
                new Passage(source.id(), span, quote, quote, "", Location.NONE, null),
                List.of()));

        awaitText("#page-number", "Page 2 of 2");
        assertThat(read(() -> stage.getScene().getRoot().lookupAll(".printed-mark")))
                .hasSize(2);
        click("#source-view");
        await("the text", () -> shows("#source-text"));
    }
}
