package app.plumbline.report;

import app.plumbline.model.Span;
import app.plumbline.report.WordText.Gap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Records the difference between a draft as imported and as corrected as Word's tracked changes. */
final class WordRevisions {
    private final WordPackage file;
    private final WordText word;
    private final String author;
    private final String date;

    /** A change to text that the file does not hold as characters, such as a footnote's number. */
    record Unplaced(String context, String original, String replacement) {}

    WordRevisions(WordPackage file, List<Element> roots, String author, String date) {
        this.author = author;
        this.file = file;
        this.date = date;
        word = new WordText(roots, file::nextId);
    }

    /** Returns the changes that could not be tracked in full. */
    List<Unplaced> track(String imported, String corrected) {
        List<Unplaced> unplaced = new ArrayList<>();
        if (imported.equals(corrected)) {
            return unplaced;
        }
        int[] offsets = new TextDiff(imported, word.text()).offsets();
        for (TextDiff.Difference change : new TextDiff(imported, corrected).differences()) {
            Span span = change.before();
            String replacement = change.after().of(corrected);
            int[] letters = IntStream.range(span.start(), span.end())
                    .filter(i -> Character.isLetterOrDigit(imported.charAt(i)))
                    .toArray();
            long found = Arrays.stream(letters).filter(i -> offsets[i] >= 0).count();
            boolean tracked = (found > 0 || letters.length == 0) && replace(span, replacement, imported, offsets);
            if (!tracked || found < letters.length) {
                int line = imported.lastIndexOf('\n', span.start() - 1) + 1;
                unplaced.add(new Unplaced(imported.substring(line, span.start()), span.of(imported), replacement));
            }
        }
        return unplaced;
    }

    private boolean replace(Span span, String replacement, String imported, int[] offsets) {
        int[] doomed = IntStream.range(span.start(), span.end())
                .flatMap(i -> offsets[i] < 0
                        ? IntStream.empty()
                        : IntStream.rangeClosed(offsets[i], lastOfSpaces(offsets[i], imported.charAt(i))))
                .distinct()
                .toArray();
        if (doomed.length > 0) {
            int last = doomed[doomed.length - 1];
            Optional<Element> formatting = word.formatting(doomed[0]);
            delete(doomed);
            insert(word.after(last), replacement, formatting);
            return true;
        }
        int start = span.start();
        if (start > 0 && imported.charAt(start - 1) != '\n' && offsets[start - 1] >= 0) {
            insert(word.after(offsets[start - 1]), replacement, word.formatting(offsets[start - 1]));
        } else if (span.end() < offsets.length && offsets[span.end()] >= 0) {
            insert(word.before(offsets[span.end()]), replacement, word.formatting(offsets[span.end()]));
        } else if (start > 0 && offsets[start - 1] >= 0) {
            insert(word.after(offsets[start - 1]), "\n" + replacement.stripTrailing(), Optional.empty());
        } else {
            return false;
        }
        return true;
    }

    /** One space of the imported text can stand for several in the file. */
    private int lastOfSpaces(int offset, char character) {
        int last = offset;
        while (character == ' ' && word.text().startsWith(" ", last + 1)) {
            last++;
        }
        return last;
    }

    private void delete(int[] offsets) {
        int from = 0;
        for (int i = 1; i <= offsets.length; i++) {
            if (i == offsets.length || offsets[i] != offsets[i - 1] + 1) {
                word.select(offsets[from], offsets[i - 1] + 1).forEach(this::delete);
                from = i;
            }
        }
    }

    private void delete(Element element) {
        if (WordXml.is(element, "p")) {
            markParagraph(element, "del");
            return;
        }
        Element deletion = revision(element, "del");
        element.getParentNode().replaceChild(deletion, element);
        deletion.appendChild(element);
        WordXml.child(element, "t")
                .ifPresent(t -> t.getOwnerDocument().renameNode(t, t.getNamespaceURI(), "w:delText"));
    }

    private void insert(Gap at, String text, Optional<Element> formatting) {
        Gap gap = at;
        String[] lines = text.split("\n", -1);
        for (int i = 0; i < lines.length; i++) {
            if (i > 0) {
                gap = breakParagraph(gap);
            }
            if (!lines[i].isEmpty()) {
                Element run = WordXml.append(gap.insert(revision(gap.parent(), "ins")), "r");
                formatting.ifPresent(properties -> {
                    Element copy = (Element) run.appendChild(properties.cloneNode(true));
                    WordXml.child(copy, "rPrChange").ifPresent(copy::removeChild);
                });
                WordXml.setText(WordXml.append(run, "t"), lines[i]);
            }
        }
    }

    /** What precedes the gap moves to a new paragraph, whose mark is the tracked insertion. */
    private Gap breakParagraph(Gap at) {
        Gap gap = at;
        while (!WordXml.is(gap.parent(), "p")) {
            gap = new Gap(WordXml.parent(gap.parent()), gap.parent().getNextSibling());
        }
        Element paragraph = gap.parent();
        Element first = new Gap(WordXml.parent(paragraph), paragraph).insert(WordXml.create(paragraph, "p"));
        for (Node node = paragraph.getFirstChild(); node != null && !node.isSameNode(gap.next()); ) {
            Node next = node.getNextSibling();
            if (WordXml.is(node, "pPr")) {
                Element copy = (Element) first.appendChild(node.cloneNode(true));
                Stream.of("sectPr", "rPr", "pPrChange")
                        .forEach(name -> WordXml.child(copy, name).ifPresent(copy::removeChild));
            } else {
                first.appendChild(node);
            }
            node = next;
        }
        markParagraph(first, "ins");
        return gap;
    }

    /** The schema fixes the order of these properties, and Word refuses a file that breaks it. */
    private void markParagraph(Element paragraph, String kind) {
        Element properties = WordXml.child(paragraph, "pPr")
                .orElseGet(
                        () -> new Gap(paragraph, paragraph.getFirstChild()).insert(WordXml.create(paragraph, "pPr")));
        Node later = WordXml.child(properties, "sectPr")
                .or(() -> WordXml.child(properties, "pPrChange"))
                .orElse(null);
        Element mark = WordXml.child(properties, "rPr")
                .orElseGet(() -> new Gap(properties, later).insert(WordXml.create(paragraph, "rPr")));
        if (WordXml.child(mark, kind).isEmpty()) {
            Optional<Element> inserted = WordXml.child(mark, "ins");
            new Gap(mark, inserted.isPresent() ? inserted.get().getNextSibling() : mark.getFirstChild())
                    .insert(revision(paragraph, kind));
        }
    }

    private Element revision(Element near, String kind) {
        return WordXml.create(near, kind, "id", file.nextId(), "author", author, "date", date);
    }
}
