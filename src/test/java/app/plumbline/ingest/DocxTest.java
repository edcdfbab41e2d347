package app.plumbline.ingest;

import static app.plumbline.ingest.Views.blocks;
import static app.plumbline.ingest.Zips.paragraph;
import static app.plumbline.ingest.Zips.run;
import static org.assertj.core.api.Assertions.assertThat;

import app.plumbline.model.Citation;
import app.plumbline.model.Content;
import app.plumbline.model.Span;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DocxTest {
    private static final String END_NOTE =
            "<EndNote><Cite><Author>Berg</Author><Year>2020</Year><record><contributors><authors><author>Berg, A.</author></authors></contributors>"
                    + "<titles><title><style>Paper mills</style></title></titles><electronic-resource-num>10.1000/mills</electronic-resource-num></record></Cite></EndNote>";
    private static final String CSL =
            "{\"citationItems\":[{\"itemData\":{\"title\":\"Paper mills\",\"DOI\":\"10.1000/mills\",\"author\":[{\"family\":\"Berg\"}],\"issued\":{\"date-parts\":[[2020]]}}}]}";

    private static Content read(String body, String... parts) {
        return Views.read("a.docx", Zips.docx(body, parts)).content();
    }

    private static String mark(String type, String data) {
        return "<w:r><w:fldChar w:fldCharType='" + type + "'>" + data + "</w:fldChar></w:r>";
    }

    private static String code(String code) {
        return "<w:r><w:instrText>" + code.replace("<", "&lt;") + "</w:instrText></w:r>";
    }

    private static String field(String code, String shown) {
        return mark("begin", "") + code + mark("separate", "") + run(shown) + mark("end", "");
    }

    private static String cell(String properties, String... lines) {
        return "<w:tc><w:tcPr>" + properties + "</w:tcPr>"
                + Arrays.stream(lines).map(line -> paragraph(run(line))).collect(Collectors.joining()) + "</w:tc>";
    }

    private static String base64(String text) {
        return Base64.getEncoder().encodeToString(text.getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void readsTheTextAsIfEveryChangeWereAccepted() {
        assertThat(read(paragraph(
                                        run("Revenue "),
                                        "<w:del><w:r><w:delText>fell</w:delText></w:r></w:del><w:ins>" + run("rose")
                                                + "</w:ins>",
                                        "<w:moveFrom>" + run(" Moved.")
                                                + "</w:moveFrom><w:r><w:commentReference w:id='1'/></w:r>",
                                        "<w:r><w:rPr><w:vanish/></w:rPr><w:t>hidden</w:t></w:r>",
                                        run(" 8%."))
                                + paragraph("<w:pPr><w:rPr><w:del/></w:rPr></w:pPr>", run("Two "))
                                + paragraph("<w:moveTo>" + run("joined.") + "</w:moveTo>"))
                        .text())
                .isEqualTo("Revenue rose 8%.\n\nTwo joined.");
    }

    @Test
    void readsHeadingsListsAndSuperscripts() {
        String up = "<w:r><w:rPr><w:vertAlign w:val='superscript'/></w:rPr><w:t>%s</w:t></w:r>";
        Content content = read(
                paragraph("<w:pPr><w:pStyle w:val='Titre1'/></w:pPr>", run("Results"))
                        + paragraph(
                                "<w:pPr><w:numPr><w:numId w:val='1'/></w:numPr></w:pPr>",
                                run("It covers 40 km"),
                                up.replace("%s", "2"),
                                run(" now."),
                                up.replace("%s", "1"),
                                up.replace("%s", "2")),
                "word/styles.xml",
                "<w:styles" + Zips.WORD
                        + "><w:style w:styleId='Titre1'><w:name w:val='heading 1'/></w:style></w:styles>");
        assertThat(blocks(content)).containsExactly("HEADING Results", "LIST_ITEM It covers 40 km² now.");
        assertThat(Views.labels(content)).containsExactly("12");
    }

    @Test
    void readsLinksInBothFormsAndNotes() {
        Content content = read(
                paragraph(
                        "<w:hyperlink r:id='a'>" + run("One") + "</w:hyperlink>",
                        field(code(" HYPERLINK \"https://b.example\" "), " two."),
                        "<w:r><w:footnoteReference w:id='5'/></w:r><w:r><w:endnoteReference w:id='5'/></w:r>"),
                "word/_rels/document.xml.rels",
                "<Relationships><Relationship Id='a' Target='https://a.example'/></Relationships>",
                "word/footnotes.xml",
                "<w:footnotes" + Zips.WORD + "><w:footnote w:id='5'>" + paragraph(run("see report.pdf"))
                        + "</w:footnote></w:footnotes>",
                "word/endnotes.xml",
                "<w:endnotes" + Zips.WORD + "><w:endnote w:id='5'>" + paragraph(run("Ibid., 4."))
                        + "</w:endnote></w:endnotes>");
        assertThat(content.text()).isEqualTo("One two.[^1][^2]\n\n[^1] see report.pdf\n\n[^2] Ibid., 4.");
        assertThat(content.citations())
                .extracting(citation -> citation.url() == null ? citation.entry() : citation.url())
                .containsExactly("https://a.example", "https://b.example", "see report.pdf", "see report.pdf");
    }

    static Stream<String> managers() {
        String packed = mark("begin", "<w:fldData>" + base64(END_NOTE) + "</w:fldData>")
                + code(" ADDIN EN.CITE.DATA ")
                + mark("end", "");
        return Stream.of(
                field(code(" ADDIN ZOTERO_ITEM CSL_CITATION " + CSL), "(7)"),
                field(code("ADDIN CSL_") + code("CITATION " + CSL), "(7)"),
                "<w:sdt><w:sdtPr><w:tag w:val='MENDELEY_CITATION_v3_" + base64(CSL) + "'/></w:sdtPr><w:sdtContent>"
                        + run("(7)") + "</w:sdtContent></w:sdt>",
                field(code(" ADDIN EN.CITE " + END_NOTE), "(7)"),
                field(code(" ADDIN EN.CITE ") + packed, "(7)"));
    }

    @ParameterizedTest
    @MethodSource("managers")
    void readsTheFieldsOfReferenceManagers(String field) {
        Content content = read(paragraph(run("Mills grew"), field, run("."))
                + paragraph(
                        mark("begin", ""), code(" ADDIN EN.REFLIST "), mark("separate", ""), run("Berg. Paper mills."))
                + paragraph(mark("end", ""))
                + paragraph(run("After.")));
        assertThat(blocks(content))
                .containsExactly("PARAGRAPH Mills grew.", "REFERENCE Berg. Paper mills.", "PARAGRAPH After.");
        assertThat(content.citations())
                .containsExactly(new Citation(
                        new Span(10, 13),
                        "Berg 2020",
                        "https://doi.org/10.1000/mills",
                        "Berg (2020). Paper mills. doi:10.1000/mills"));
    }

    @Test
    void readsMergedCells() {
        String down = "<w:vMerge w:val='restart'/>";
        assertThat(Views.rows(read("<w:tbl><w:tr>" + cell(down, "Mill") + cell("<w:gridSpan w:val='2'/>", "Sales")
                        + "</w:tr><w:tr>" + cell("<w:vMerge/>", "") + cell("", "2023") + cell("", "2024")
                        + "</w:tr><w:tr>" + cell(down, "Moss") + cell("", "1") + cell("", "2")
                        + "</w:tr><w:tr>" + cell("<w:vMerge/>", "") + cell("", "3") + cell("", "4")
                        + "</w:tr></w:tbl>")))
                .containsExactly("Mill=Moss; Sales 2023=1; Sales 2024=2", "Mill=Moss; Sales 2023=3; Sales 2024=4");
    }

    @Test
    void takesApartColumnsTypedIntoOneCell() {
        assertThat(Views.rows(read("<w:tbl><w:tr>" + cell("", "") + cell("", "2024") + "</w:tr><w:tr>"
                        + cell("", "", "Pay", "Tax", "(at 20%, yearly)", "Net") + cell("", "€", "100", "20", "", "80")
                        + "</w:tr></w:tbl>")))
                .containsExactly("Pay; 2024 €=100", "Tax (at 20%, yearly); 2024 €=20", "Net; 2024 €=80");
    }
}
