package app.plumbline.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A half-open range of UTF-16 units. */
public record Span(int start, int end) {
    public Span {
        if (start < 0 || end < start) {
            throw new IllegalArgumentException("Not a range: " + start + " to " + end);
        }
    }

    public int length() {
        return end - start;
    }

    public String of(String text) {
        return text.substring(start, end);
    }

    public boolean contains(int offset) {
        return start <= offset && offset < end;
    }

    public boolean contains(Span other) {
        return start <= other.start && other.end <= end;
    }

    public boolean overlaps(Span other) {
        return start < other.end && other.start < end;
    }

    public Span shifted(int by) {
        return new Span(start + by, end + by);
    }

    /** The smallest span that holds both. */
    public Span joined(Span other) {
        return new Span(Math.min(start, other.start), Math.max(end, other.end));
    }

    /** The spans in order, with those that touch or lie one character apart joined. */
    public static List<Span> merged(Stream<Span> spans) {
        List<Span> merged = new ArrayList<>();
        for (Span span : spans.sorted(Comparator.comparingInt(Span::start)).toList()) {
            boolean adjoins = !merged.isEmpty() && span.start <= merged.get(merged.size() - 1).end + 1;
            merged.add(adjoins ? merged.remove(merged.size() - 1).joined(span) : span);
        }
        return merged;
    }
}
