package app.plumbline.review;

import app.plumbline.model.Span;
import app.plumbline.model.Suggestion;
import com.github.difflib.DiffUtils;
import com.github.difflib.algorithm.myers.MyersDiffWithLinearSpace;
import com.github.difflib.patch.AbstractDelta;
import com.github.difflib.patch.DeltaType;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The words that differ between two texts, and where each place in the old text went. */
public record TextDiff(String before, String after, List<Hunk> hunks) {
    private static final Pattern SENTENCES = Pattern.compile("(?:[^.!?\\n]+[.!?]*|[.!?\\n]+)\\s*");
    private static final Pattern WORDS =
            Pattern.compile("[\\p{L}\\p{M}\\p{N}]++(?:[.,'’][\\p{L}\\p{M}\\p{N}]++)*+|\\s+|.", Pattern.DOTALL);

    /** Past this many tokens, a stretch is shown as replaced whole, since diffing unlike texts takes quadratic time. */
    private static final int MOST_TOKENS = 20_000;

    /** One replacement: a span of the old text, and the span of the new text that took its place. */
    public record Hunk(Span removed, Span added) {}

    /** A run of text to show, in reading order. */
    public record Piece(Kind kind, String text) {}

    public enum Kind {
        SAME,
        REMOVED,
        ADDED
    }

    public TextDiff {
        hunks = List.copyOf(hunks);
    }

    public static TextDiff of(String before, String after) {
        var whole = new Hunk(new Span(0, before.length()), new Span(0, after.length()));
        return new TextDiff(
                before,
                after,
                refine(before, after, whole, SENTENCES).stream()
                        .flatMap(hunk -> refine(before, after, hunk, WORDS).stream())
                        .toList());
    }

    /** A change whose extent is known. */
    public static TextDiff replacing(String before, Span span, String replacement) {
        String after = before.substring(0, span.start()) + replacement + before.substring(span.end());
        return new TextDiff(
                before, after, List.of(new Hunk(span, new Span(span.start(), span.start() + replacement.length()))));
    }

    /** For a misquotation: the draft's words against the source's. */
    public static TextDiff of(Suggestion suggestion) {
        return of(suggestion.original(), suggestion.replacement());
    }

    /** Changes with only a space between them are shown as one, so that each wording reads as a phrase. */
    public List<Piece> pieces() {
        List<Hunk> phrases = new ArrayList<>();
        for (Hunk hunk : hunks) {
            Hunk last = phrases.isEmpty() ? null : phrases.get(phrases.size() - 1);
            if (last != null
                    && hunk.removed().start() == last.removed().end() + 1
                    && before.charAt(last.removed().end()) == ' ') {
                phrases.set(
                        phrases.size() - 1,
                        new Hunk(
                                last.removed().joined(hunk.removed()),
                                last.added().joined(hunk.added())));
            } else {
                phrases.add(hunk);
            }
        }
        List<Piece> pieces = new ArrayList<>();
        int at = 0;
        for (Hunk hunk : phrases) {
            pieces.add(new Piece(Kind.SAME, before.substring(at, hunk.removed().start())));
            pieces.add(new Piece(Kind.REMOVED, hunk.removed().of(before)));
            pieces.add(new Piece(Kind.ADDED, hunk.added().of(after)));
            at = hunk.removed().end();
        }
        pieces.add(new Piece(Kind.SAME, before.substring(at)));
        return pieces.stream().filter(piece -> !piece.text().isEmpty()).toList();
    }

    /** Where a span went. It takes in replacements that reach into it, but not insertions at its edges. */
    public Span map(Span span) {
        int start = span.start();
        int end = span.end();
        for (Hunk hunk : hunks) {
            Span removed = hunk.removed();
            int shift = hunk.added().end() - removed.end();
            if (removed.end() <= span.start()) {
                start = span.start() + shift;
                end = span.end() + shift;
            } else if (removed.start() < span.end()) {
                start = removed.start() <= span.start() ? hunk.added().start() : start;
                end = removed.end() >= span.end() ? hunk.added().end() : span.end() + shift;
            } else {
                break;
            }
        }
        return new Span(start, end);
    }

    /** Whether any change lies in the span or at its edge. */
    boolean touches(Span span) {
        return hunks.stream()
                .anyMatch(hunk -> hunk.removed().start() <= span.end()
                        && span.start() <= hunk.removed().end());
    }

    private static List<Hunk> refine(String before, String after, Hunk hunk, Pattern unit) {
        List<MatchResult> old = unit.matcher(before)
                .region(hunk.removed().start(), hunk.removed().end())
                .results()
                .toList();
        List<MatchResult> now = unit.matcher(after)
                .region(hunk.added().start(), hunk.added().end())
                .results()
                .toList();
        int head = 0;
        int tail = 0;
        int shorter = Math.min(old.size(), now.size());
        while (head < shorter && old.get(head).group().equals(now.get(head).group())) {
            head++;
        }
        while (head + tail < shorter
                && old.get(old.size() - 1 - tail)
                        .group()
                        .equals(now.get(now.size() - 1 - tail).group())) {
            tail++;
        }
        // A sentence is the same whatever space follows it.
        List<String> from = old.subList(head, old.size() - tail).stream()
                .map(token -> token.group().stripTrailing())
                .toList();
        List<String> to = now.subList(head, now.size() - tail).stream()
                .map(token -> token.group().stripTrailing())
                .toList();
        if (from.size() + to.size() > MOST_TOKENS) {
            return List.of(
                    new Hunk(span(old, head, from.size(), hunk.removed()), span(now, head, to.size(), hunk.added())));
        }
        List<Hunk> hunks = new ArrayList<>();
        for (AbstractDelta<String> delta : DiffUtils.diff(from, to, new MyersDiffWithLinearSpace<String>(), null, true)
                .getDeltas()) {
            int source = head + delta.getSource().getPosition();
            int target = head + delta.getTarget().getPosition();
            if (delta.getType() != DeltaType.EQUAL) {
                add(
                        hunks,
                        span(old, source, delta.getSource().size(), hunk.removed()),
                        span(now, target, delta.getTarget().size(), hunk.added()));
                continue;
            }
            for (int i = 0; i < delta.getSource().size(); i++) {
                if (!old.get(source + i).group().equals(now.get(target + i).group())) {
                    add(hunks, trailingSpace(old.get(source + i)), trailingSpace(now.get(target + i)));
                }
            }
        }
        return hunks;
    }

    /** The algorithm reports a replacement as a deletion beside an insertion, so hunks that meet are joined. */
    private static void add(List<Hunk> hunks, Span removed, Span added) {
        int last = hunks.size() - 1;
        if (last >= 0 && hunks.get(last).removed().end() == removed.start()) {
            hunks.set(
                    last,
                    new Hunk(
                            removed.joined(hunks.get(last).removed()),
                            added.joined(hunks.get(last).added())));
        } else {
            hunks.add(new Hunk(removed, added));
        }
    }

    private static Span trailingSpace(MatchResult token) {
        return new Span(token.start() + token.group().stripTrailing().length(), token.end());
    }

    private static Span span(List<MatchResult> tokens, int first, int count, Span within) {
        int start = first < tokens.size() ? tokens.get(first).start() : within.end();
        return new Span(
                start, count == 0 ? start : tokens.get(first + count - 1).end());
    }
}
