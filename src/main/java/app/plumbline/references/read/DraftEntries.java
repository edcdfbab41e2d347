package app.plumbline.references.read;

import app.plumbline.model.Block;
import app.plumbline.model.Citation;
import app.plumbline.model.Content;
import app.plumbline.model.Span;
import app.plumbline.references.Bibliography;
import app.plumbline.references.Reference;
import app.plumbline.references.Spelling;
import app.plumbline.references.Work;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the entries in a draft, or in a text that is nothing but a list of them, and ties them to its citations. */
final class DraftEntries {
    private static final Pattern LIST_TITLE = Pattern.compile(
            "(?iu)[#*_\\s\\d.]*(?:references?(?: list| cited)?|bibliograph(?:y|ie)|works cited|literature(?: cited)?|literatur(?:verzeichnis)?|références|referencias|sources)[*_:\\s]*");
    private static final Pattern NOT_AN_ENTRY = Pattern.compile("#{1,6} [^\\n]*|[-=*_\\s]+");
    private static final int SAMPLE = 60;

    private final Content content;
    private final String text;
    private final EntryCitations citing = new EntryCitations();

    DraftEntries(Content content) {
        this.content = content;
        this.text = content.text();
    }

    Bibliography read() {
        Optional<List<Span>> bare = bareList();
        List<Span> spans = bare.orElseGet(this::listed);
        List<Citation> citations = bare.isPresent()
                ? List.of()
                : content.citations().stream()
                        .filter(citation -> spans.stream().noneMatch(span -> span.overlaps(citation.span())))
                        .toList();
        List<Reference> entries = new ArrayList<>();
        for (Span span : spans) {
            entries.add(reference(span, entries));
        }
        Set<Citation> followed = new HashSet<>();
        Set<Reference> cited = new HashSet<>();
        for (Reference entry : entries) {
            String key = Spelling.key(entry.input());
            citations.stream()
                    .filter(citation -> citing.leadsTo(citation, entry, key))
                    .forEach(citation -> {
                        followed.add(citation);
                        cited.add(entry);
                    });
        }
        // Where no citation can be followed, the style is an unknown one, or the list is of further reading.
        String body = followed.isEmpty() ? "" : " " + String.join(" ", Spelling.words(without(spans))) + " ";
        return new Bibliography(
                entries.stream()
                        .map(entry -> new Reference(
                                entry.input(),
                                entry.label(),
                                entry.span(),
                                entry.parsed(),
                                followed.isEmpty() || cited.contains(entry) || EntryCitations.isMentioned(entry, body)))
                        .toList(),
                citations.stream()
                        .filter(citation -> !entries.isEmpty()
                                && !followed.contains(citation)
                                && (citation.entry() == null || citation.entry().isBlank())
                                && citation.url() == null)
                        .map(Citation::label)
                        .distinct()
                        .toList(),
                List.of());
    }

    /** The whole text as entries, if it has no prose. */
    private Optional<List<Span>> bareList() {
        List<Block> blocks = content.blocks();
        boolean titledLater = IntStream.range(1, blocks.size())
                .anyMatch(at -> isListTitle(blocks.get(at))
                        && blocks.subList(0, at).stream().anyMatch(before -> before.kind() != Block.Kind.HEADING));
        if (titledLater) {
            return Optional.empty();
        }
        Stream<Span> stretches = content.syntax() == Content.Syntax.MARKDOWN
                ? Stream.of(new Span(
                        blocks.isEmpty() || !isListTitle(blocks.get(0))
                                ? 0
                                : blocks.get(0).span().end(),
                        text.length()))
                : blocks.stream()
                        .filter(block -> block.kind() != Block.Kind.HEADING)
                        .map(Block::span);
        List<Span> spans = stretches
                .flatMap(stretch -> EntrySplitter.split(text, stretch).stream())
                .filter(span -> !NOT_AN_ENTRY.matcher(span.of(text)).matches()
                        && !LIST_TITLE.matcher(span.of(text)).matches())
                .toList();
        boolean cites = content.citations().stream()
                .anyMatch(citation -> citation.entry() != null
                        && spans.stream()
                                .anyMatch(span -> span.contains(citation.span())
                                        && citation.span().start() > span.start() + 4
                                        && citation.span().length() < span.length() / 2
                                        && !ReferenceParser.isEntry(span.of(text))));
        long entries = spans.stream()
                .limit(SAMPLE)
                .filter(span -> ReferenceParser.isEntry(span.of(text)))
                .count();
        boolean proseFirst = cites && !ReferenceParser.isEntry(spans.get(0).of(text));
        return !proseFirst && entries * 2 > Math.min(SAMPLE, spans.size()) ? Optional.of(spans) : Optional.empty();
    }

    private List<Span> listed() {
        List<Span> spans = new ArrayList<>();
        boolean inList = false;
        for (Block block : content.blocks()) {
            String raw = block.span().of(text);
            if (isListTitle(block) || block.kind() == Block.Kind.HEADING) {
                inList = isListTitle(block);
            } else if (block.kind() == Block.Kind.REFERENCE
                    || (inList
                            && block.row() == null
                            && block.kind() != Block.Kind.NOTE
                            && ReferenceParser.isEntry(raw))) {
                spans.addAll(EntrySplitter.split(text, withNumber(block.span())));
            } else if (block.kind() == Block.Kind.NOTE && ReferenceParser.isEntry(raw)) {
                spans.add(block.span());
            }
        }
        return spans;
    }

    /** A Markdown list item's block begins after its number. */
    private Span withNumber(Span span) {
        int line = text.lastIndexOf('\n', span.start() - 1) + 1;
        return line < span.start() && text.substring(line, span.start()).matches("\\d{1,4}[.)]\\h+")
                ? new Span(line, span.end())
                : span;
    }

    private boolean isListTitle(Block block) {
        return block.span().length() < 60
                && LIST_TITLE.matcher(block.span().of(text)).matches();
    }

    private Reference reference(Span span, List<Reference> before) {
        String raw = span.of(text).stripTrailing();
        Matcher label = ReferenceParser.LABEL.matcher(raw);
        int start = label.lookingAt() ? label.end() : 0;
        String name = IntStream.rangeClosed(1, label.groupCount())
                .mapToObj(label::group)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse("");
        Work work = ReferenceParser.parse(raw);
        if (work.authors().isEmpty()
                && !before.isEmpty()
                && raw.substring(start).matches("(?s)(?:[\\p{Pd}_]{2}|—).*")) {
            // A dash stands for the authors of the entry before.
            Work last = before.get(before.size() - 1).parsed();
            Work.Builder copy = work.toBuilder();
            copy.authors = last.authors();
            copy.etAl = last.etAl();
            work = copy.build();
        }
        return new Reference(
                Spelling.oneLine(raw), name, new Span(span.start() + start, span.start() + raw.length()), work, true);
    }

    private String without(List<Span> spans) {
        var body = new StringBuilder(text);
        spans.forEach(span -> body.replace(span.start(), span.end(), " ".repeat(span.length())));
        return body.toString();
    }
}
