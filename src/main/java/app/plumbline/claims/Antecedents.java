package app.plumbline.claims;

import app.plumbline.language.Sentence;
import app.plumbline.language.Speech;
import app.plumbline.language.Word;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;

/** Resolves a sentence's opening pronoun to the subject of an earlier one. One instance follows one document. */
final class Antecedents {
    private static final Pattern DUMMY_IT = Pattern.compile(
            "(?i)it('s| is| was| has been| can be| should be| would be| may be| seems| appears| remains| takes| took)\\b( \\S+){0,3} (that|to|whether|how|why|if|when|noting)\\b.*");
    private static final int REMEMBERED = 3;

    private record Subject(List<Word> words, String text) {}

    private final Deque<Sentence> recent = new ArrayDeque<>();

    /** A heading starts a new topic. */
    void forget() {
        recent.clear();
    }

    /** The statement with its pronoun replaced, or as it is where no subject fits. */
    String resolve(String statement) {
        Sentence sentence = Sentence.of(statement);
        String resolved = sentence.isEnglish() ? replaced(sentence) : statement;
        recent.addFirst(Sentence.of(resolved));
        if (recent.size() > REMEMBERED) {
            recent.removeLast();
        }
        return resolved;
    }

    private String replaced(Sentence sentence) {
        int at = openingPronoun(sentence);
        if (at < 0
                || DUMMY_IT.matcher(sentence.text()
                                .substring(sentence.words().get(at).span().start()))
                        .matches()) {
            return sentence.text();
        }
        Word pronoun = sentence.words().get(at);
        boolean company = pronoun.is("the");
        for (Sentence earlier : recent) {
            Subject subject = subjectOf(earlier, pronoun);
            boolean named = !subject.words().isEmpty()
                    && subject.words().stream().allMatch(word -> word.kind() == Word.Kind.NAME);
            if (company ? named && !earlier.has(Speech.VERB + "|he|she|his|her") : fits(pronoun, subject.words())) {
                int end = sentence.words().get(company ? at + 1 : at).span().end();
                String name = at == 0 ? subject.text() : subject.text().replaceFirst("^The ", "the ");
                String rest = (pronoun.is("his|her|its|their") ? "'s" : "")
                        + sentence.text().substring(end);
                return sentence.text().substring(0, pronoun.span().start())
                        + name
                        + (name.endsWith("s") ? rest.replaceFirst("^'s", "'") : rest);
            }
            // Only a person is looked for beyond the last sentence.
            if (!pronoun.is("he|she|his|her")) {
                break;
            }
        }
        return sentence.text();
    }

    private static int openingPronoun(Sentence sentence) {
        for (Word word : sentence.words()) {
            int at = word.index();
            if (word.is("he|she|it|they|his|her|its|their")
                    || (word.is("the") && sentence.has(at + 1, "company|firm"))) {
                return word.kind() == Word.Kind.NAME || sentence.has(at + 1, "'re|'ve|'ll|'d|'s") ? -1 : at;
            }
            if (word.kind() != Word.Kind.DATE
                    && !word.is("in|on|by|the|,|today|now|later|last|year|however|also|then|but|and|meanwhile|since")) {
                break;
            }
        }
        return -1;
    }

    private static Subject subjectOf(Sentence sentence, Word pronoun) {
        List<Word> words = sentence.grammar().clauses().get(0).subject();
        for (int i = 1; i < words.size(); i++) {
            // In "Halden's revenue rose. It employs…" the owner is meant more often than the thing owned.
            if (words.get(i).is("'s")
                    && words.get(i - 1).kind() == Word.Kind.NAME
                    && words.get(words.size() - 1).kind() != Word.Kind.NAME
                    && !pronoun.is("they|their|it")) {
                words = words.subList(0, i);
            }
        }
        return new Subject(words, sentence.textOf(words));
    }

    static boolean fits(Word pronoun, List<Word> subject) {
        if (subject.isEmpty()
                || subject.size() > 7
                || subject.stream()
                        .anyMatch(word -> word.kind() == Word.Kind.FIGURE
                                || word.is("he|she|it|they|this|that|there|i|we|you|no|\""))) {
            return false;
        }
        Word head = subject.get(subject.size() - 1);
        boolean plural = (head.kind() != Word.Kind.NAME && head.is(".*[^s]s|people|police|children|women|men"))
                || subject.stream().anyMatch(word -> word.is("and"));
        if (pronoun.is("they|their")) {
            return plural;
        }
        if (pronoun.is("it|its")) {
            return !plural && head.matters() && subject.stream().noneMatch(word -> word.is("mr|mrs|ms|dr|prof"));
        }
        return !plural
                && ((head.kind() == Word.Kind.NAME
                                && !subject.get(0).is("the")
                                && subject.stream().noneMatch(word -> word.is("in|of|at")))
                        || head.is(
                                ".*(man|mayor|minister|president|director|executive|chief|judge|senator|governor|author|officer|person)"));
    }
}
