package app.plumbline.ingest;

import app.plumbline.model.Block;
import app.plumbline.model.Content;
import app.plumbline.model.Progress;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Rich Text Format, with its tables, footnotes and fields. */
final class RtfReader implements Reader, RtfScanner.Listener {
    private static final Set<String> UNSEEN = Set.of(
            "fonttbl",
            "colortbl",
            "stylesheet",
            "pict",
            "object",
            "header",
            "headerl",
            "headerr",
            "headerf",
            "footer",
            "footerl",
            "footerr",
            "footerf",
            "info",
            "annotation",
            "nonshppict",
            "nonesttables",
            "xe",
            "tc");
    private static final Map<String, String> SIGNS = Map.of(
            "emdash",
            "—",
            "endash",
            "–",
            "lquote",
            "‘",
            "rquote",
            "’",
            "ldblquote",
            "“",
            "rdblquote",
            "”",
            "bullet",
            "•",
            "tab",
            " ",
            "line",
            " ",
            "nestcell",
            " ");

    /** What holds inside one pair of braces. */
    private static final class Group {
        boolean skipped;
        boolean deleted;
        boolean hidden;
        boolean raised;
        boolean optional;

        @Nullable
        Inline target;

        @Nullable
        StringBuilder code;

        boolean inCode;
        Runnable onClose = () -> {};

        Group inner() {
            Group inner = new Group();
            inner.skipped = skipped;
            inner.deleted = deleted;
            inner.hidden = hidden;
            inner.raised = raised;
            inner.target = target;
            inner.code = code;
            inner.inCode = inCode;
            return inner;
        }
    }

    /** A cell of the row being read: its right edge, and whether it continues the cell above. */
    private record Edge(int right, boolean fromAbove) {}

    private record TableRow(List<Inline> cells, List<Edge> edges) {}

    private final ContentWriter out = new ContentWriter();
    private final Deque<Group> outer = new ArrayDeque<>();
    private final List<Inline> notes = new ArrayList<>();
    private final List<TableRow> rows = new ArrayList<>();
    private final List<Inline> cells = new ArrayList<>();
    private final List<Edge> edges = new ArrayList<>();
    private final Inline title = new Inline();
    private final Inline author = new Inline();
    private Group group = new Group();
    private Inline words = new Inline();
    private Inline bullet = new Inline();
    private boolean inTable;
    private boolean fromAbove;
    private int level = -1;

    @Override
    public Content read(Input input, Progress progress) throws IOException {
        new RtfScanner(input.bytes(), this).scan();
        inTable = false;
        endParagraph();
        out.leaveSections();
        for (int at = 0; at < notes.size(); at++) {
            out.note(String.valueOf(at + 1), notes.get(at));
        }
        input.offerTitle(title.text());
        input.offerAuthor(author.text());
        return out.finish();
    }

    @Override
    public void open() {
        outer.push(group);
        group = group.inner();
    }

    @Override
    public void close() {
        group.onClose.run();
        group = outer.pop();
    }

    @Override
    public void text(String text) {
        if (group.inCode && group.code != null) {
            group.code.append(text);
        } else if (!group.skipped && !group.deleted && !group.hidden) {
            if (group.raised) {
                target().raise(text);
            } else {
                target().append(text);
            }
        }
    }

    private Inline target() {
        return group.target == null ? words : group.target;
    }

    @Override
    public void word(String name, int value) {
        boolean optional = group.optional;
        group.optional = name.equals("*");
        if (name.equals("title") || name.equals("author")) {
            group.skipped = false;
            group.target = name.equals("title") ? title : author;
        } else if (UNSEEN.contains(name) || (optional && !name.equals("fldinst") && !name.equals("footnote"))) {
            group.skipped = true;
            group.inCode = false;
        } else if (SIGNS.containsKey(name)) {
            text(SIGNS.get(name));
        } else if (!group.skipped) {
            format(name, value);
        }
    }

    private void format(String name, int value) {
        switch (name) {
            case "deleted" -> group.deleted = value != 0;
            case "v" -> group.hidden = value != 0;
            case "super", "nosupersub", "sub" -> group.raised = name.equals("super");
            case "plain" -> {
                group.raised = false;
                group.hidden = false;
                group.deleted = false;
            }
            case "listtext", "pntext" -> group.target = bullet;
            case "footnote" -> {
                notes.add(new Inline());
                target().note(String.valueOf(notes.size()));
                group.target = notes.get(notes.size() - 1);
                group.raised = false;
            }
            case "field" -> {
                StringBuilder code = new StringBuilder();
                Inline result = target();
                int start = result.position();
                group.code = code;
                group.onClose = () -> Fields.apply(code.toString(), result, start);
            }
            case "fldinst" -> group.inCode = true;
            default -> {
                if (group.target == null) {
                    structure(name, value);
                } else if (name.equals("par")) {
                    text(" ");
                }
            }
        }
    }

    private void structure(String name, int value) {
        switch (name) {
            case "par", "sect", "page" -> endParagraph();
            case "pard" -> {
                inTable = false;
                level = -1;
            }
            case "outlinelevel" -> level = value < 9 ? value : -1;
            case "intbl" -> inTable = true;
            case "trowd" -> edges.clear();
            case "clvmrg" -> fromAbove = true;
            case "cellx" -> {
                edges.add(new Edge(value, fromAbove));
                fromAbove = false;
            }
            case "cell" -> {
                cells.add(words);
                words = new Inline();
            }
            case "row" -> {
                rows.add(new TableRow(List.copyOf(cells), List.copyOf(edges)));
                cells.clear();
                inTable = false;
            }
            default -> {}
        }
    }

    private void endParagraph() {
        if (inTable) {
            words.breakLine();
            return;
        }
        endTable();
        if (level >= 0) {
            out.heading(level + 1, words);
        } else if (bullet.isEmpty()) {
            out.add(Block.Kind.PARAGRAPH, words);
        } else {
            out.add(Block.Kind.LIST_ITEM, bullet.text().matches("\\d+[.)]") ? bullet.text() + " " : "• ", words);
        }
        words = new Inline();
        bullet = new Inline();
    }

    /** RTF has no columns, only each cell's right edge; a cell spans the edges it passes. */
    private void endTable() {
        TreeSet<Integer> columns = new TreeSet<>();
        rows.forEach(row -> row.edges().forEach(edge -> columns.add(edge.right())));
        Grid grid = new Grid();
        for (TableRow row : rows) {
            grid.row(null);
            int column = 0;
            for (int at = 0; at < row.cells().size(); at++) {
                Edge edge = at < row.edges().size() ? row.edges().get(at) : null;
                int width = edge == null
                        ? 1
                        : Math.max(1, columns.headSet(edge.right(), true).size() - column);
                if (edge != null && edge.fromAbove()) {
                    grid.cellFromAbove(width);
                } else {
                    grid.cell(row.cells().get(at), width, 1);
                }
                column += width;
            }
        }
        if (!rows.isEmpty()) {
            out.table(grid);
            rows.clear();
        }
    }
}
