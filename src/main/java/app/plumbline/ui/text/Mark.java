package app.plumbline.ui.text;

import app.plumbline.model.Block;
import app.plumbline.model.Content;
import app.plumbline.model.Span;
import java.util.ArrayList;
import java.util.List;

/** A stretch of text and the style class it wears. Marks may overlap. */
public record Mark(Span span, String styleClass) {
    /** Dims a text's markup and picks out its headings, tables and notes. */
    public static List<Mark> structure(Content content) {
        List<Mark> marks = new ArrayList<>();
        for (Block block : content.blocks()) {
            String style = switch (block.kind()) {
                case HEADING -> "heading";
                case TABLE_HEADER, TABLE_ROW, DATA, CODE -> "tabular";
                case NOTE, REFERENCE -> "note";
                case PARAGRAPH, LIST_ITEM -> "";
            };
            if (!style.isEmpty()) {
                marks.add(new Mark(block.span(), style));
            }
        }
        content.markup().forEach(span -> marks.add(new Mark(span, "markup")));
        return marks;
    }
}
