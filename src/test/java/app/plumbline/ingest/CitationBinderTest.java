package app.plumbline.ingest;

import static org.assertj.core.api.Assertions.assertThat;

import app.plumbline.model.Provenance;
import app.plumbline.model.Source;
import app.plumbline.model.Tier;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CitationBinderTest {
    private static final List<Source> FILES = List.of(
            source("wire.txt", "Halden opens its second mill", null, "Text."),
            source("Annual Report 2024.pdf", "Report", null, "Text."),
            source("page", "Halden quarterly results page", "https://www.halden.example/q3/?utm_source=x", "Text."),
            source("berg2020.pdf", "Mills", null, "Mills. doi:10.1000/Mills"));

    private static Source source(String id, String title, String url, String text) {
        return new Source(
                id,
                "",
                new Provenance(title, url, null, null, null, null, Tier.SECONDARY),
                Views.INGEST.parse(text),
                List.of(),
                null);
    }

    private static String bound(String draft, List<Source> sources) {
        return new CitationBinder(sources)
                .bind(Views.INGEST
                        .parse(draft.replace("//", "\n\n").replace("~", "//"))
                        .citations()
                        .get(0))
                .map(Source::id)
                .orElse("none");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "A [2].|Annual Report 2024.pdf",
                "A [S1].|wire.txt",
                "A [9].|none",
                "A [WIRE.txt].|wire.txt",
                "A [Source: wire].|wire.txt",
                "A [rise](sources/wire.txt).|wire.txt",
                "A [rise](http:~halden.example/q3#top).|page",
                "A [rise](https:~halden.example/q4).|none",
                "A (Berg 2020).|berg2020.pdf",
                "A (Berg 2021).|none",
                "A [1].//Sources//[1] Halden, Annual Report 2024, p. 3|Annual Report 2024.pdf",
                "A [1].//Sources//[1] Halden, Annual Report 2023|none",
                "A [3].//Sources//[1] Something else|none",
                "A [1].//Sources//[1] Berg, https:~doi.org/10.1000/mills|berg2020.pdf",
                "A [1].//Sources//[1] Halden quarterly results page, https:~other.example|none",
                "A[^1].//[^1]: Reuters, “Halden opens its second mill”.|wire.txt",
                "A[^1].//[^1]: Interview with the manager.|none"
            })
    void bindsOnlyWhatIsMeant(String draft, String id) {
        assertThat(bound(draft, FILES)).isEqualTo(id);
    }

    @Test
    void numbersFollowNumberedIdsRatherThanOrder() {
        List<Source> sources = List.of(source("S3", "c", null, "C."), source("S1", "a", null, "A."));
        assertThat(bound("A [1].", sources)).isEqualTo("S1");
        assertThat(bound("A [2].", sources)).isEqualTo("none");
    }

    @Test
    void twoEqualFitsBindNeitherUntilOneIsAttached() {
        String draft = "A[^1].//[^1]: Halden opens its second mill";
        Source copy = source("copy", "Halden opens its second mill", null, "B.");
        assertThat(bound(draft, List.of(FILES.get(0), copy))).isEqualTo("none");
        String alias = CitationBinder.aliasFor(
                Views.INGEST.parse(draft.replace("//", "\n\n")).citations().get(0));
        assertThat(bound(
                        draft,
                        List.of(
                                FILES.get(0),
                                new Source("copy", "", copy.provenance(), copy.content(), List.of(alias), null))))
                .isEqualTo("copy");
    }

    @Test
    void aFileIsNamedOnlyByItsWholeName() {
        Source older = source("minutes.doc", "a", null, "A.");
        Source newer = source("minutes.docx", "b", null, "B.");
        String draft = "A[^1].//[^1]: See minutes.docx, page 3.";
        assertThat(bound(draft, List.of(older))).isEqualTo("none");
        assertThat(bound(draft, List.of(older, newer))).isEqualTo("minutes.docx");
        assertThat(bound("A[^1].//[^1]: Not old-minutes.doc but minutes.doc, page 3.", List.of(older)))
                .isEqualTo("minutes.doc");
    }
}
