package app.plumbline.ingest;

import static app.plumbline.ingest.Views.blocks;
import static org.assertj.core.api.Assertions.assertThat;

import app.plumbline.model.Content;
import app.plumbline.model.Provenance;
import app.plumbline.model.Tier;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OtherFormatsTest {
    private static Content openDocument(String kind, String body) {
        return Views.read(
                        "a.odf",
                        Zips.of(
                                "mimetype",
                                "application/vnd.oasis.opendocument." + kind,
                                "content.xml",
                                "<document><body><" + kind + ">" + body + "</" + kind + "></body></document>"))
                .content();
    }

    @Test
    void readsOpenDocumentText() {
        Content content = openDocument("text", """
                <tracked-changes><deletion><p>Old.</p></deletion></tracked-changes><h outline-level="1">Results</h>
                <p>It<s/><a href="https://a.example">rose</a>.<note><note-citation>1</note-citation><note-body><p>Report.</p></note-body></note><annotation><p>Sure?</p></annotation></p>
                <list><list-item><p>Costs fell.</p></list-item></list>""");
        assertThat(blocks(content))
                .containsExactly("HEADING Results", "PARAGRAPH It rose.", "LIST_ITEM Costs fell.", "NOTE Report.");
        assertThat(Views.labels(content)).containsExactly("rose", "1");
    }

    @Test
    void readsOpenDocumentSheetsWithRepeatedCells() {
        assertThat(Views.rows(openDocument("spreadsheet", """
                <table name="Sheet1"><table-row><table-cell/><table-cell><p>A</p></table-cell><table-cell><p>B</p></table-cell></table-row>
                <table-row><table-cell><p>Moss</p></table-cell><table-cell number-columns-repeated="2"><p>5</p></table-cell><table-cell number-columns-repeated="16000"/></table-row>
                <table-row number-rows-repeated="1048000"><table-cell/></table-row></table>"""))).containsExactly("Moss; A=5; B=5");
    }

    @Test
    void readsRtf() {
        Reading reading = Views.read("a.doc", """
                {\\rtf1\\ansi\\ansicpg1252{\\fonttbl{\\f0\\fcharset0 Arial;}{\\f1\\fcharset204 Arial;}}{\\info{\\title Mills}}{\\header Page 1}
                \\pard\\outlinelevel0 Results\\par\\pard Caf\\'e9 {\\f1\\'e4\\'e0} {\\deleted fell}{\\field{\\*\\fldinst HYPERLINK "https://a.example"}{\\fldrslt rose}} \\BSL8364?5.{\\super\\chftn}{\\footnote Report.}\\par
                \\trowd\\cellx1\\cellx2\\intbl Mill\\cell Sales\\cell\\row\\trowd\\cellx1\\cellx2\\intbl Moss\\cell 12\\cell\\row\\pard}""".replace("BSL", "u"));
        assertThat(reading.content().text())
                .isEqualTo("Results\n\nCafé да rose €5.[^1]\n\nMill | Sales\n\nMoss | 12\n\n[^1] Report.");
        assertThat(Views.rows(reading.content())).containsExactly("Mill=Moss; Sales=12");
        assertThat(Views.labels(reading.content())).containsExactly("rose", "1");
        assertThat(reading.provenance().title()).isEqualTo("Mills");
    }

    @Test
    void readsAnEmailAndNamesItsAttachments() {
        Reading reading = Views.read("a.eml", """
                From: Press Office <press@halden.example>
                Subject: =?UTF-8?Q?Q3_r=C3=A9sum=C3=A9?=
                Date: Mon, 4 Mar 2024 23:30:00 -0800
                Content-Type: multipart/mixed; boundary=b

                --b
                Content-Type: text/plain; charset=windows-1252
                Content-Transfer-Encoding: quoted-printable

                Revenue was =804 mil=
                lion.
                --b
                Content-Type: application/pdf
                Content-Disposition: attachment; filename=q3.pdf

                x
                --b--
                """);
        assertThat(blocks(reading.content())).containsExactly("HEADING Q3 résumé", "PARAGRAPH Revenue was €4 million.");
        assertThat(reading.provenance())
                .isEqualTo(new Provenance(
                        "Q3 résumé", null, null, "Press Office", LocalDate.of(2024, 3, 4), null, Tier.SECONDARY));
        assertThat(reading.warnings()).singleElement().asString().contains("q3.pdf");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1\n00:12:40,000 --> 00:12:42,000\nMayor: We built <i>400</i>\n\n2\n00:12:42,000 --> 00:12:44,000\nhomes.\n\n3\n01:00:01,000 --> 01:00:02,000\nHost: When?\n",
                "WEBVTT\n\nNOTE checked\nby ear\n\nintro\n12:40.000 --> 12:42.000 align:start\n<v Mayor>We built 400\n\n12:42.000 --> 12:44.000\nhomes.\n\n01:00:01.000 --> 01:00:02.000\n<v.loud Host>When?</v>\n"
            })
    void readsTranscriptsAsSentencesWithSpeakersAndTimes(String cues) {
        Content content = Views.read("a.txt", cues).content();
        assertThat(content.blocks())
                .extracting(block -> block.location().place() + " " + block.speaker() + ": "
                        + block.span().of(content.text()))
                .containsExactly("00:12:40 Mayor: We built 400 homes.", "01:00:01 Host: When?");
    }
}
