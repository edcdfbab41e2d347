package app.plumbline.ingest;

import app.plumbline.model.Block;
import app.plumbline.model.Citation;
import app.plumbline.model.Content;
import app.plumbline.model.Location;
import app.plumbline.model.Row;
import app.plumbline.model.Span;
import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Carries the structure of an extracted text across an edit. In such a text every line is a block. */
final class Revision {
    private static final Pattern LINE = Pattern.compile("[^\\n]+\\n*|\\n+");
    private static final Pattern WORD = Pattern.compile("[\\p{IsLatin}\\d]+|(?s:.)");
    private static final Pattern PIECE = Pattern.compile("[^\\]]+]?|]");
    private static final Pattern PIPE = Pattern.compile("\\|");

    /** The diff's cost is quadratic at worst, so a longer stretch that was rewritten counts as new text. */
    private static final int MOST_TOKENS = 4000;

    private final Content old;
    private final String text;
    private final Outline outline;

    /** For each old character its new offset, or -1 where it was deleted. */
    private final int[] moved;

    private Revision(Content old, String text) {
        this.old = old;
        this.text = text;
        this.outline = new Outline(text);
        this.moved = new int[old.text().length()];
        Arrays.fill(moved, -1);
    }

    static Content of(Content old, String text) {
        Revision revision = new Revision(old, text);
        revision.align(new Span(0, old.text().length()), new Span(0, text.length()), LINE);
        revision.carryMarkup();
        revision.carryBlocks();
        return revision.outline.finish(Content.Syntax.EXTRACTED, Set.of());
    }

    private void align(Span before, Span after, Pattern unit) {
        List<String> from = tokens(before.of(old.text()), unit);
        List<String> to = tokens(after.of(text), unit);
        int[] fromAt = offsets(from, before.start());
        int[] toAt = offsets(to, after.start());
        int head = 0;
        int most = Math.min(from.size(), to.size());
        while (head < most && from.get(head).equals(to.get(head))) {
            head++;
        }
        int tail = 0;
        while (tail < most - head && from.get(from.size() - 1 - tail).equals(to.get(to.size() - 1 - tail))) {
            tail++;
        }
        keep(before.start(), fromAt[head], after.start());
        keep(fromAt[from.size() - tail], before.end(), toAt[to.size() - tail]);
        if (from.size() + to.size() - 2 * (head + tail) > (unit.equals(LINE) ? 5 * MOST_TOKENS : MOST_TOKENS)) {
            alignInPairs(from, to, fromAt, toAt, unit);
            return;
        }
        for (AbstractDelta<String> delta : DiffUtils.diff(
                        from.subList(head, from.size() - tail), to.subList(head, to.size() - tail), true)
                .getDeltas()) {
            int source = head + delta.getSource().getPosition();
            int target = head + delta.getTarget().getPosition();
            int sources = delta.getSource().size();
            int targets = delta.getTarget().size();
            if (delta.getSource().getLines().equals(delta.getTarget().getLines())) {
                keep(fromAt[source], fromAt[source + sources], toAt[target]);
            } else if (unit.equals(LINE) && sources > 0 && targets > 0) {
                // Line for line where the count is the same, as after "replace all".
                int step = sources == targets ? 1 : sources;
                for (int at = 0; at < sources; at += step) {
                    int last = sources == targets ? at + 1 : targets;
                    align(
                            new Span(fromAt[source + at], fromAt[source + at + step]),
                            new Span(toAt[target + at], toAt[target + last]),
                            WORD);
                }
            }
        }
    }

    private void alignInPairs(List<String> from, List<String> to, int[] fromAt, int[] toAt, Pattern unit) {
        for (int at = 0; unit.equals(LINE) && from.size() == to.size() && at < from.size(); at++) {
            align(new Span(fromAt[at], fromAt[at + 1]), new Span(toAt[at], toAt[at + 1]), WORD);
        }
    }

    private static List<String> tokens(String text, Pattern unit) {
        return unit.matcher(text).results().map(MatchResult::group).toList();
    }

    private static int[] offsets(List<String> tokens, int start) {
        int[] offsets = new int[tokens.size() + 1];
        offsets[0] = start;
        for (int at = 0; at < tokens.size(); at++) {
            offsets[at + 1] = offsets[at] + tokens.get(at).length();
        }
        return offsets;
    }

    private void keep(int from, int to, int target) {
        for (int at = from; at < to; at++) {
            moved[at] = target + at - from;
        }
    }

    /** From the first to the last character that is left of a span. */
    private Optional<Span> remains(Span span) {
        int first = span.start();
        int last = span.end() - 1;
        while (first <= last && (moved[first] < 0 || Texts.isSpace(old.text().charAt(first)))) {
            first++;
        }
        while (last > first && (moved[last] < 0 || Texts.isSpace(old.text().charAt(last)))) {
            last--;
        }
        return first > last ? Optional.empty() : Optional.of(new Span(moved[first], moved[last] + 1));
    }

    private Optional<Span> intact(Span span) {
        return remains(span)
                .filter(now -> now.of(text).equals(span.of(old.text()).strip()));
    }

    /** Typed markers are left to be found again, so that they follow an edited note or source list. */
    private void carryMarkup() {
        Outline before = new Outline(old.text());
        old.blocks().forEach(before::add);
        for (Span span : old.markup()) {
            before.mark(span);
            carry(span);
        }
        Map<String, String> listed = new HashMap<>();
        List<SourceList.Item> items = new SourceList(before).items();
        items.forEach(item -> listed.put(item.text(), ""));
        for (Citation citation : old.citations()) {
            boolean marker = before.isMarked(citation.span().start());
            String entry = Objects.requireNonNullElse(citation.entry(), "");
            if (listed.containsKey(entry)) {
                listed.put(entry, Objects.requireNonNullElse(citation.url(), ""));
            } else if (citation.url() != null || !entry.isEmpty()) {
                (marker ? intact(citation.span()) : remains(citation.span()))
                        .ifPresent(span ->
                                outline.cite(new Citation(span, citation.label(), citation.url(), citation.entry())));
            }
        }
        // An entry's address may have been a link behind its words, which the text does not show.
        for (SourceList.Item item : items) {
            String url = listed.getOrDefault(item.text(), "");
            if (!item.note() && item.url() == null && !url.isEmpty()) {
                remains(item.span()).ifPresent(span -> outline.cite(new Citation(span, url, url, null)));
            }
        }
    }

    /** Neighbouring markers are one span of markup, and each stands or falls by itself. */
    private void carry(Span markup) {
        PIECE.matcher(markup.of(old.text()))
                .results()
                .map(piece -> new Span(piece.start(), piece.end()).shifted(markup.start()))
                .filter(piece -> IntStream.range(piece.start(), piece.end())
                        .allMatch(at -> moved[at] >= 0 && moved[at] - moved[piece.start()] == at - piece.start()))
                .forEach(piece -> outline.mark(moved[piece.start()], moved[piece.start()] + piece.length()));
    }

    private void carryBlocks() {
        NavigableMap<Integer, Block> byStart = new TreeMap<>();
        Map<Block, Span> remains = new HashMap<>();
        for (Block block : old.blocks()) {
            remains(block.span()).ifPresent(span -> {
                byStart.put(span.start(), block);
                remains.put(block, span);
            });
        }
        Map<String, String> renamed = new HashMap<>();
        Location location = Location.NONE;
        for (Span line : Texts.lines(text, 0, text.length())) {
            Map.Entry<Integer, Block> starting = byStart.ceilingEntry(line.start());
            Map.Entry<Integer, Block> running = byStart.lowerEntry(line.start());
            boolean starts = starting != null && starting.getKey() < line.end();
            Block was = starts
                    ? Objects.requireNonNull(starting).getValue()
                    : running != null
                                    && Objects.requireNonNull(remains.get(running.getValue()))
                                            .overlaps(line)
                            ? running.getValue()
                            : null;
            if (was == null || (was.kind() != Block.Kind.CODE && !isStill(was, line, starts))) {
                outline.at(location.page(), null);
                outline.add(new Block(
                        Block.Kind.PARAGRAPH, line, outline.location(), null, was == null ? null : was.speaker()));
                continue;
            }
            location = was.location();
            outline.at(location.page(), location.place());
            if (was.kind() == Block.Kind.HEADING) {
                outline.heading(location.headings().size(), line);
            } else {
                if (was.kind() == Block.Kind.TABLE_HEADER) {
                    noteRenamed(was, line, renamed);
                }
                outline.add(new Block(was.kind(), line, outline.location(), row(was, line, renamed), was.speaker()));
            }
        }
    }

    /** A sentence typed over a heading, or split off an entry, is prose and must be checked. */
    private boolean isStill(Block was, Span line, boolean starts) {
        boolean becameSentence = Texts.endsSentence(line.of(text))
                && !Texts.endsSentence(was.span().of(old.text()));
        return starts && !(was.kind() == Block.Kind.HEADING && becameSentence);
    }

    private void noteRenamed(Block header, Span line, Map<String, String> renamed) {
        String[] before = PIPE.split(header.span().of(old.text()), -1);
        String[] after = PIPE.split(line.of(text), -1);
        for (int at = 0; before.length == after.length && at < before.length; at++) {
            if (!before[at].isBlank() && !before[at].strip().equals(after[at].strip())) {
                renamed.put(before[at].strip(), after[at].strip());
            } else {
                renamed.remove(before[at].strip());
            }
        }
    }

    /** A cell is what stands between the same pipes as before. */
    private @Nullable Row row(Block was, Span line, Map<String, String> renamed) {
        Row row = was.row();
        if (row == null) {
            return null;
        }
        List<Row.Cell> cells = new ArrayList<>();
        for (Row.Cell cell : row.cells()) {
            int left = old.text().lastIndexOf('|', cell.span().start() - 1);
            int right = old.text().indexOf('|', cell.span().end());
            int start = left < was.span().start() ? line.start() : moved[left] < 0 ? -1 : moved[left] + 1;
            int end = right < 0 || right >= was.span().end() ? line.end() : moved[right];
            Optional<Span> now = start >= line.start() && start <= end && end <= line.end()
                    ? Optional.of(Texts.trim(text, start, end))
                    : remains(cell.span()).filter(line::contains);
            now.ifPresent(span -> {
                boolean same = span.of(text).equals(cell.span().of(old.text()));
                String header = cell.header();
                for (Map.Entry<String, String> name : renamed.entrySet()) {
                    header = (" " + header + " ")
                            .replace(" " + name.getKey() + " ", " " + name.getValue() + " ")
                            .strip();
                }
                cells.add(new Row.Cell(header, same ? cell.text() : Markers.strip(outline.prose(span)), span));
            });
        }
        return new Row(row.caption(), cells);
    }
}
