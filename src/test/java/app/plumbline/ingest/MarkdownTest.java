package app.plumbline.ingest;

import static app.plumbline.ingest.Views.INGEST;
import static app.plumbline.ingest.Views.blocks;
import static app.plumbline.ingest.Views.rows;
import static org.assertj.core.api.Assertions.assertThat;

import app.plumbline.model.Content;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MarkdownTest {
    @Test
    void keepsTheTextAndMarksTheSyntax() {
        String text =
                "# Q3 *results*\n\nRevenue **rose** 8% at [Halden](https://halden.example/q3) [S1].\n\n- R&amp;D <b>fell</b>\n\n> Costs\n> held at 5\\%.\n";
        Content content = INGEST.parse(text);
        assertThat(content.text()).isEqualTo(text);
        assertThat(blocks(content))
                .containsExactly(
                        "HEADING Q3 results",
                        "PARAGRAPH Revenue rose 8% at Halden .",
                        "LIST_ITEM R&D fell",
                        "PARAGRAPH Costs held at 5%.");
        assertThat(content.blocks().get(1).location().headings()).containsExactly("Q3 results");
    }

    @Test
    void joinsWrappedLinesAndSeparatesLinesThatStandAlone() {
        assertThat(
                        blocks(
                                INGEST.parse(
                                        "The council approved the new bridge on Tuesday after a long\ndebate. Work on the northern bank of the river will start in\nMarch 2025.")))
                .hasSize(1);
        assertThat(blocks(INGEST.parse(
                        "Bridge approved\nThe council approved the bridge.\nCost: $4 million\n• Work starts in March")))
                .containsExactly(
                        "PARAGRAPH Bridge approved",
                        "PARAGRAPH The council approved the bridge.",
                        "PARAGRAPH Cost: $4 million",
                        "LIST_ITEM Work starts in March");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "    Revenue rose 8%.",
                "\tRevenue rose 8%.",
                "Revenue rose 8%.\n-----",
                "<div>\nRevenue rose 8%.\n</div>",
                "~~~~~~\nRevenue rose 8%.",
                "<!-- a\n\nb -->\nRevenue rose 8%."
            })
    void neverHidesProse(String text) {
        assertThat(blocks(INGEST.parse(text))).containsExactly("PARAGRAPH Revenue rose 8%.");
    }

    @Test
    void keepsFiguresThatLookLikeSyntax() {
        assertThat(blocks(INGEST.parse("1984. It opened.\n\nIt is 5*3*2 metres.")))
                .containsExactly("PARAGRAPH 1984. It opened.", "PARAGRAPH It is 5*3*2 metres.");
    }

    @Test
    void readsCodeAsCode() {
        assertThat(blocks(INGEST.parse("```py\nx = a[1]\n```\n\n    print(x)\n")))
                .containsExactly("CODE x = a[1]", "CODE print(x)");
    }

    @Test
    void takesProvenanceFromFrontMatter() {
        Reading reading = Views.read("a.md", "---\ntitle: \"Bridge\"\ndate: 3 March 2024\n---\nIt opened.");
        assertThat(reading.provenance().title()).isEqualTo("Bridge");
        assertThat(reading.provenance().published()).isEqualTo("2024-03-03");
        assertThat(blocks(reading.content())).containsExactly("PARAGRAPH It opened.");
    }

    @Test
    void readsJsonAsDataWithItsPath() {
        Content content = INGEST.parseSource(
                "{\"name\": \"Halden\", \"hours\": {\"Mon\": \"9-5\"}, \"stars\": 4.50, \"tags\": [\"a\", \"b\"], \"reviews\": [{\"text\": \"Good\"}]}");
        assertThat(rows(content)).containsExactly("name=Halden", "Mon=9-5", "stars=4.50; tags=a; tags=b", "text=Good");
        assertThat(Views.captions(content))
                .containsExactly("", "hours (name: Halden)", "(name: Halden)", "reviews[0] (name: Halden)");
        assertThat(content.blocks())
                .flatMap(block -> block.row().cells())
                .allMatch(cell -> cell.span().of(content.text()).equals(cell.text()));
        assertThat(content.blocks().get(1).span().of(content.text())).isEqualTo("\"Mon\": \"9-5\"");
        Views.assertSound(content);
        assertThat(rows(INGEST.parseSource("{'open': True, 'wifi': None}"))).containsExactly("open=true; wifi=null");
    }
}
