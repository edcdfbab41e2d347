package app.plumbline.ingest;

import static app.plumbline.ingest.Views.INGEST;
import static app.plumbline.ingest.Views.blocks;
import static org.assertj.core.api.Assertions.assertThat;

import app.plumbline.model.Citation;
import app.plumbline.model.Content;
import org.junit.jupiter.api.Test;

class RevisionTest {
    static final Content DRAFT = Views.read("a.html", """
            <h1>Results</h1><p>Revenue <a href="https://a.example">rose sharply</a> to $4.3 billion.[1]</p>
            <table><tr><th>Mill<th>2024<tr><td>Moss<td>12</table><ul><li>Costs fell.</ul>
            <h2>Sources</h2><ol><li><a href="https://r.example">Report</a><li>Wire copy</ol>""").content();

    private static Content edit(String from, String to) {
        return INGEST.revise(DRAFT, DRAFT.text().replace(from, to));
    }

    @Test
    void anEditAndItsUndoChangeNothing() {
        Content edited = edit("$4.3", "about $4.19");
        assertThat(blocks(edited).get(1)).isEqualTo("PARAGRAPH Revenue rose sharply to about $4.19 billion.");
        assertThat(INGEST.revise(edited, DRAFT.text())).isEqualTo(DRAFT);
    }

    @Test
    void aLinkSurvivesWhileAnyOfItsWordsDo() {
        Content edited = edit("rose sharply", "rose");
        assertThat(edited.citations().get(0).span().of(edited.text())).isEqualTo("rose");
        assertThat(edit("rose sharply", "came").citations())
                .extracting(Citation::url)
                .containsExactly("https://r.example");
    }

    @Test
    void newMarkersAndParagraphsArePickedUp() {
        Content edited = edit("billion.[1]", "billion.[2]\n\nStaff grew [1].");
        assertThat(blocks(edited).subList(1, 3))
                .containsExactly("PARAGRAPH Revenue rose sharply to $4.3 billion.", "PARAGRAPH Staff grew .");
        assertThat(edited.citations()).extracting(Citation::entry).containsExactly(null, "Wire copy", "Report");
        assertThat(edited.blocks().get(2).location().headings()).containsExactly("Results");
    }

    @Test
    void cellsAndHeadersFollowTheirEdits() {
        assertThat(Views.rows(edit("| 12", "| 1,250"))).containsExactly("Mill=Moss; 2024=1,250");
        assertThat(Views.rows(edit("| 2024", "| 2025"))).containsExactly("Mill=Moss; 2025=12");
    }

    @Test
    void markdownIsParsedAgain() {
        assertThat(blocks(INGEST.revise(INGEST.parse("Results"), "# Results"))).containsExactly("HEADING Results");
    }
}
