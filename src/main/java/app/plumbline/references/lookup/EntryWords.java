package app.plumbline.references.lookup;

import app.plumbline.references.Reference;
import app.plumbline.references.Spelling;
import app.plumbline.references.read.ReferenceParser;
import java.util.List;
import java.util.regex.Pattern;

/** The words of an entry as they were written, for where the parser may have put them in the wrong field. */
final class EntryWords {
    private static final Pattern PIECE =
            Pattern.compile("[.,;:?!()\\[\\]“”\"‘«»]|['’](?!\\p{L})|(?<!\\p{L})'| (?=\\d{4},)");
    private final String text;
    private final List<String> pieces;

    EntryWords(Reference reference) {
        text = reference.span() == null ? "" : ReferenceParser.words(reference.input());
        pieces = PIECE.splitAsStream(text)
                .map(Spelling::key)
                .filter(piece -> !piece.isEmpty())
                .toList();
    }

    /** Empty for an entry that came as fields. */
    String text() {
        return text;
    }

    /** Whether these words stand in the entry with punctuation on both sides. */
    boolean holds(String key) {
        for (int first = 0; first < pieces.size() && !key.isEmpty(); first++) {
            int matched = 0;
            for (int at = first; at < pieces.size() && key.startsWith(pieces.get(at), matched); at++) {
                matched += pieces.get(at).length();
                if (matched == key.length()) {
                    return true;
                }
            }
        }
        return false;
    }
}
