package app.plumbline.language;

import java.util.ArrayList;
import java.util.List;

/** A shallow parse: a sentence's clauses, each with its subject and verb. It errs towards fewer, longer clauses. */
public final class Grammar {
    private static final String AUXILIARY =
            "is|are|was|were|am|has|have|had|does|do|did|will|would|can|could|may|might|must|shall|should|ca|wo|'re|'ve|'ll";
    private static final String BE = "is|are|was|were|be|been|being";
    private static final String LINK = ";|and|but|while|whereas|although|though|yet|because";
    private static final String EMBEDDING =
            "that|which|who|whom|whose|where|when|if|whether|unless|what|how|why|after|before|until|since|as";

    private final Sentence sentence;
    private final List<Word> words;
    private final List<String> tags;
    private final List<Clause> clauses;

    Grammar(Sentence sentence) {
        this.sentence = sentence;
        words = sentence.words();
        tags = Tagger.tags(words);
        clauses = split();
    }

    public List<Clause> clauses() {
        return clauses;
    }

    public String tag(Word word) {
        return tags.get(word.index());
    }

    public boolean hasVerb() {
        return clauses.stream().anyMatch(clause -> clause.verb() != null);
    }

    public Clause clauseOf(Word word) {
        return clauses.stream()
                .filter(clause -> !clause.words().isEmpty()
                        && clause.words().get(clause.words().size() - 1).index() >= word.index())
                .findFirst()
                .orElse(clauses.get(clauses.size() - 1));
    }

    private List<Clause> split() {
        List<Clause> found = new ArrayList<>();
        int start = 0;
        int depth = 0;
        boolean quoted = false;
        String link = "";
        for (int i = 0; i < words.size(); i++) {
            depth += sentence.has(i, "\\(") ? 1 : sentence.has(i, "\\)") ? -1 : 0;
            quoted ^= sentence.has(i, "\"");
            boolean closesOpener = sentence.has(i, ",") && sentence.has(start, "while|although|though|whereas");
            if (depth <= 0
                    && !quoted
                    && i > start
                    && (closesOpener || sentence.has(i, LINK))
                    && words.get(i).kind() != Word.Kind.FIGURE
                    && opensClause(start, i)) {
                found.add(clause(start, sentence.has(i - 1, ",") ? i - 1 : i, link, found));
                link = words.get(i).lower();
                start = i + 1;
            }
        }
        found.add(clause(start, words.size(), link, found));
        return List.copyOf(found);
    }

    private boolean opensClause(int start, int link) {
        int before = finite(start, link);
        int limit = link + 1;
        while (limit < words.size()
                && limit < link + 12
                && !sentence.has(
                        limit, ";|that|which|who|but|while|to|" + (sentence.has(link, "and") ? ",|and" : ":"))) {
            limit++;
        }
        int after = finite(link + 1, limit);
        if (before < 0 || after < 0) {
            return false;
        }
        if (!sentence.has(link, "and")) {
            return true;
        }
        if (startsWithVerb(link + 1, after)) {
            // "Was designed and built by X" is one predicate, and so is "can read and write".
            boolean inflected = sentence.has(after, AUXILIARY + "|.*(s|ed)")
                    || Roots.isIrregularVerbForm(words.get(after).lower());
            boolean sharedAuxiliary = sentence.has(before, AUXILIARY)
                    && mainVerb(before, link) > before
                    && !sentence.has(after, AUXILIARY + "|.*s");
            // An object of its own shows that the second verb is active: "was fined $5,000 and lost his licence".
            return inflected
                    && (!sharedAuxiliary || (sentence.has(before, BE) && sentence.has(after + 1, "his|her|its|their")))
                    && link - mainVerb(before, link) > 1;
        }
        if (sentence.has(link - 1, ",") || sentence.has(link + 1, "he|she|it|they|we|there")) {
            return true;
        }
        return words.subList(before + 1, link).stream().noneMatch(word -> word.is(EMBEDDING + "|between|both"))
                && link - before > 1
                && !isPast(after, link);
    }

    /** A past form followed by a preposition may be a participle: "maps and letters written in 1900". */
    private boolean isPast(int verb, int link) {
        return !sentence.has(verb, AUXILIARY)
                && sentence.has(verb + 1, "by|in|on|for|from|with|at|to|as")
                && words.get(link + 1).kind() != Word.Kind.NAME;
    }

    private boolean startsWithVerb(int start, int verb) {
        return words.subList(start, verb).stream().allMatch(word -> word.is("also|then|now|later|still|never|.*ly"));
    }

    private Clause clause(int start, int end, String link, List<Clause> earlier) {
        List<Word> all = words.subList(start, Math.max(start, end));
        int first = finite(start, end);
        if (first < 0) {
            return new Clause(all, link, List.of(), false, null, all, false);
        }
        int main = mainVerb(first, end);
        boolean shares = !earlier.isEmpty() && startsWithVerb(start, first);
        List<Word> subject = shares ? earlier.get(earlier.size() - 1).subject() : subject(start, first);
        boolean passive = main > first
                && !sentence.has(main, ".*ing")
                && words.subList(first, main).stream().anyMatch(word -> word.is(BE));
        return new Clause(all, link, subject, shares, words.get(main), words.subList(first, end), passive);
    }

    private List<Word> subject(int start, int verb) {
        int from = start;
        int to = verb;
        boolean introduced = tags.get(start).matches("ADP|SCONJ|ADV|VERB")
                || sentence.has(start, "last|according|yesterday|today|.*ing|.*ed");
        for (int i = start; i < verb; i++) {
            if (!sentence.has(i, "[,(]") || words.get(i).kind() == Word.Kind.DATE) {
                continue;
            }
            if (introduced && i < verb - 1) {
                from = i + 1;
                introduced = false;
            } else {
                to = i;
                break;
            }
        }
        while (to > from + 1
                && sentence.has(to - 1, "also|then|now|later|still|never|\"|.*[^ai]ly")
                && words.get(to - 1).kind() != Word.Kind.NAME) {
            to--;
        }
        return words.subList(from, Math.max(from, to));
    }

    private int mainVerb(int first, int end) {
        int main = first;
        for (int i = first + 1; i < end && sentence.has(main, AUXILIARY + "|" + BE); i++) {
            if (words.get(i).kind() == Word.Kind.NAME || words.get(i).kind() == Word.Kind.FIGURE) {
                break;
            }
            boolean bare = sentence.has(main, "did|does|do|will|would|can|could|may|might|must|should|ca|wo")
                    && words.get(i).matters()
                    && Lexicon.canBeVerb(words.get(i).lower());
            if (sentence.has(i, "not|n't|never|also|still|already|yet|now|.*ly")) {
                continue;
            }
            if (!(bare
                    || (sentence.has(i, ".*ing")
                            && sentence.has(main, BE)
                            && Lexicon.canBeVerb(words.get(i).lower()))
                    || tags.get(i).matches("VERB|AUX")
                    || looksPast(i))) {
                break;
            }
            main = i;
        }
        return main;
    }

    /** The first finite verb, passing over an aside between commas where there is one after it. */
    private int finite(int start, int end) {
        int fallback = -1;
        for (int i = start; i < end; i++) {
            if (!isFinite(i, start)) {
                continue;
            }
            int comma = i;
            while (comma < end && !sentence.has(comma, ",")) {
                comma++;
            }
            boolean aside = (sentence.has(i - 1, "which|who|that") && i - 1 > start)
                    || (sentence.has(i - 1, ",")
                            && !sentence.has(i, AUXILIARY)
                            && fallback < 0
                            && isFinite(comma + 1, start));
            if (!aside) {
                return i;
            }
            fallback = fallback < 0 ? i : fallback;
            i = comma < end ? comma : mainVerb(i, end);
        }
        // The tagger takes many a verb for a noun, most often in the present tense.
        boolean whole = start == 0 && end == words.size();
        for (int i = start + 1; fallback < 0 && i < end - 1; i++) {
            boolean placed = (tags.get(i - 1).matches("NOUN|PROPN|PRON")
                            && tags.get(i + 1).matches("DET|NUM|SYM|PRON|PROPN|ADJ"))
                    || (whole
                            && (words.get(i - 1).matters() || sentence.has(i + 1, "the|an?|its|their|his|her"))
                            && sentence.has(end - 1, "\\."));
            boolean common =
                    words.get(i).kind() == Word.Kind.CONTENT || words.get(i).kind() == Word.Kind.LIGHT;
            if (common
                    && placed
                    && (sentence.has(i, ".*[^s]s") || (whole && looksPast(i)))
                    && Lexicon.canBeVerb(words.get(i).lower())) {
                return i;
            }
        }
        return fallback;
    }

    private boolean isFinite(int i, int start) {
        if (i >= words.size()
                || sentence.has(i - 1, "to|the|a|an|of|its|their|his|her|'s|-")
                || sentence.has(i + 1, "-")) {
            return false;
        }
        Word word = words.get(i);
        if (word.kind() == Word.Kind.NAME
                || word.kind() == Word.Kind.DATE
                || word.kind() == Word.Kind.MARK
                || (i == 0 && start == 0)) {
            return false;
        }
        if (word.kind() == Word.Kind.FIGURE) {
            return word.is("(doubl|tripl|trebl|quadrupl|halv|exceed|topp|surpass)ed");
        }
        return word.is(AUXILIARY)
                || (tags.get(i).equals("VERB")
                        && !word.is(".*ing|based|known|given|been")
                        && (word.is(".*ed") || Lexicon.canBeVerb(word.lower())))
                || (looksPast(i) && tags.get(i - 1).matches("NOUN|PROPN|PRON") && !word.is("based|known"));
    }

    private boolean looksPast(int i) {
        String lower = words.get(i).lower();
        return (lower.endsWith("ed")
                        || Roots.isIrregularVerbForm(lower)
                        || lower.matches("cost|cut|hit|put|set|shut|beat"))
                && !lower.endsWith("ing")
                && Lexicon.canBeVerb(lower);
    }
}
