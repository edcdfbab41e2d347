package app.plumbline.references.write;

import app.plumbline.references.Spelling;
import app.plumbline.references.Work;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;

/** One RIS record. */
final class RisWriter {
    private static final Map<String, String> RIS_TYPES = Map.ofEntries(
            Map.entry(Work.ARTICLE, "JOUR"),
            Map.entry(Work.PAPER, "CPAPER"),
            Map.entry("book", "BOOK"),
            Map.entry("chapter", "CHAP"),
            Map.entry("thesis", "THES"),
            Map.entry("report", "RPRT"),
            Map.entry(Work.WEB, "ELEC"),
            Map.entry(Work.LEGAL, "STAT"));

    private RisWriter() {}

    static String ris(Work work, String key, String note) {
        var text = new StringBuilder();
        BiConsumer<String, String> line =
                (tag, value) -> text.append(value.isEmpty() ? "" : tag + "  - " + Spelling.oneLine(value) + "\r\n");
        String[] pages = work.pages().split("-", 2);
        line.accept("TY", RIS_TYPES.getOrDefault(work.type(), "GEN"));
        line.accept("ID", key);
        work.authors().forEach(author -> line.accept("AU", author.inverted()));
        line.accept("TI", work.title());
        line.accept("T2", work.container());
        line.accept("PY", Objects.toString(work.year(), ""));
        line.accept("VL", work.volume());
        line.accept("IS", work.issue());
        line.accept("SP", pages[0]);
        line.accept("EP", pages.length > 1 ? pages[1] : "");
        line.accept("PB", CslItems.publisher(work));
        line.accept("DO", work.doi());
        line.accept("UR", CslItems.url(work));
        line.accept("N1", note);
        return text + "ER  - \r\n\r\n";
    }
}
