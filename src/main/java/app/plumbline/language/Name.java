package app.plumbline.language;

import app.plumbline.model.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** A run of capitalised words: a person, place, body or work. */
public record Name(String text, Span span, List<Word> words) {
    static List<Name> in(Sentence sentence) {
        List<Name> names = new ArrayList<>();
        List<Word> run = new ArrayList<>();
        for (Word word : sentence.words()) {
            if (word.kind() == Word.Kind.NAME && !word.is("(mon|tues|wednes|thurs|fri|satur|sun)days?")) {
                run.add(word);
            } else if (run.isEmpty()
                    || !(word.is("[-&]|de|van|von|da|del|al|bin")
                            || (word.is("\\.") && sentence.has(word.index() - 1, "\\p{L}")))) {
                close(run, sentence, names);
            }
        }
        close(run, sentence, names);
        return List.copyOf(names);
    }

    private static void close(List<Word> run, Sentence sentence, List<Name> names) {
        if (!run.isEmpty()) {
            names.add(new Name(sentence.textOf(run), Sentence.spanOf(run), List.copyOf(run)));
        }
        run.clear();
    }

    /** Whether the text names it: whole, by a telling part such as a surname, by initials, or by a known other name. */
    public boolean isIn(Sentence text) {
        List<Word> telling = words.stream()
                .filter(word -> word.lower().length() > 1 && !Lexicon.isCommonWord(word.lower()))
                .toList();
        return telling.stream().anyMatch(word -> Lexicon.isIn(word, text.roots()))
                || 2
                                * words.stream()
                                        .filter(word -> Lexicon.isIn(word, text.roots()))
                                        .count()
                        > words.size()
                || (words.size() > 1
                        && text.names().stream()
                                .anyMatch(other -> other.words.size() == 1
                                        && ((telling.isEmpty() && other.sharesEnd(this))
                                                || abbreviates(other.words.get(0), initials()))))
                || words.stream()
                        .anyMatch(word -> word.text().equals(word.text().toUpperCase(Locale.ROOT))
                                && word.root().length() > 1
                                && initialsOf(text).contains(word.lower().replace(".", "")));
    }

    private boolean sharesEnd(Name longer) {
        String root = words.get(0).root();
        return root.equals(longer.words.get(0).root())
                || root.equals(longer.words.get(longer.words.size() - 1).root());
    }

    private static boolean abbreviates(Word word, String initials) {
        String letters = word.lower().replace(".", "");
        return letters.length() > 1
                && word.text().equals(word.text().toUpperCase(Locale.ROOT))
                && (letters.contains(initials) || initials.contains(letters));
    }

    private String initials() {
        return words.stream().map(word -> word.lower().substring(0, 1)).collect(Collectors.joining());
    }

    private static String initialsOf(Sentence text) {
        return text.words().stream()
                .filter(word -> word.kind() != Word.Kind.FUNCTION && !word.is("-"))
                .map(word -> word.lower().substring(0, 1))
                .collect(Collectors.joining());
    }

    /** The name that a sentence opens with, after at most an introductory phrase. */
    public static Optional<Name> leading(Sentence sentence) {
        int start = 0;
        if (sentence.has(0, "in|on|at|for|by|during|last|as|since|however|meanwhile|today")) {
            start = sentence.words().stream()
                    .limit(9)
                    .filter(word -> word.is(","))
                    .mapToInt(word -> word.index() + 1)
                    .findFirst()
                    .orElse(0);
        }
        int first = sentence.has(start, "the|rival|competitor")
                ? start + 1
                : sentence.has(start + 1, "\\.") && sentence.words().get(start).kind() == Word.Kind.LIGHT
                        ? start + 2
                        : start;
        return sentence.names().stream()
                .filter(name -> name.words.get(0).index() == first)
                .findFirst();
    }
}
