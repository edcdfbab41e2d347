package app.plumbline.judge;

import app.plumbline.language.Sentence;
import app.plumbline.language.Speech;
import app.plumbline.language.Word;
import java.util.Optional;

/** Hedges, plans and allegations stated as fact, and the past stated as the present. */
final class Modality {
    private static final String POSSIBLE =
            "may|might|could|possibl[ey]|perhaps|(un)?likely|probabl[ey]|potential(ly)?|suggests?|suggested|suggesting|appears|appeared|seems?|seemed|believed|thought|feared"
                    + "|consider(ing|s)|weighing|mulling|exploring|propos(e|es|ed|al|ing)|hop(e|es|ed|ing)|wants?|seek(s|ing)?|sought|threaten(s|ed|ing)?|tried|trying|attempt(s|ed)?|urg(e|es|ed|ing)|recommend(s|ed)?|should|if|unless|whether";
    private static final String ALLEGED =
            "alleg(e|es|ed|edly|ing|ations?)|accus(e|es|ed|ing|ations?)|suspect(s|ed)?|suspicion|reportedly|rumou?r(s|ed)?|purported(ly)?|claim(s|ed|ing)?|indictment|lawsuit|whistleblowers?|anonymous|unnamed|unverified|accusers?|opponents|investigat(ing|ed|ion)|unconfirmed|contend(s|ed)?|assert(s|ed)?|argu(es?|ed)|speculat.*|insist(s|ed)|maintains|lawyers?|plaintiffs?|critics";
    private static final String FUTURE =
            "will|wo|'ll|would|plan(s|ned|ning)?|intend(s|ed)?|aim(s|ed|ing)?|expect(s|ed|ing)?|forecast(s|ed)?|project(s|ed)|predict(s|ed)?|scheduled|slated|pledg(es|ed)|promis(es|ed)|agreed|poised|anticipat(es|ed)|target(s|ing)";

    private Modality() {}

    /** 1 for possible or alleged, 2 for still to come, 3 for fact. */
    private static int certainty(Sentence sentence, Word word) {
        boolean planned = word.is("set|due|going|about")
                && sentence.has(word.index() + 1, "to")
                && sentence.has(word.index() - 1, "is|are|was|were");
        if (word.kind() == Word.Kind.DATE
                || word.kind() == Word.Kind.NAME
                || (word.is("claim(s|ed)?")
                        && sentence.has(word.index() + 1, "his|her|its|their|an?|victory|\\d.*")
                        && !sentence.has("was|had|were"))) {
            return 3;
        }
        return word.is(POSSIBLE)
                        || word.is(ALLEGED)
                        || (word.is("talks") && sentence.has(word.index() + 1, "to|about|on|over|with"))
                        || (word.is("charged") && sentence.has("with") && !sentence.has(word.index() + 1, "[.,]|.*ly"))
                ? 1
                : word.is(FUTURE) || planned ? 2 : 3;
    }

    static Optional<Finding> hedgeDropped(Comparison.Pair pair) {
        Sentence claim = pair.claim();
        int claimed = claim.has("can|risk|helps?|when|estimated?|estimates")
                ? 1
                : claim.words().stream()
                        .mapToInt(word -> certainty(claim, word))
                        .min()
                        .orElse(3);
        Optional<Word> pivot = pair.claimed().predicate().stream()
                .filter(word -> word.matters() || word.equals(pair.claimed().verb()))
                .filter(word -> word.kind() != Word.Kind.FUNCTION)
                .flatMap(word -> pair.counterpart(word).stream())
                .findFirst();
        if (pivot.isEmpty()) {
            return Optional.empty();
        }
        Sentence source = pair.source();
        for (Word cue : pair.stated().words()) {
            int distance = pivot.get().index() - cue.index();
            boolean reported = distance > 0
                    && cue.is(ALLEGED)
                    && source.words().subList(cue.index(), pivot.get().index()).stream()
                            .anyMatch(word -> word.is("that") || source.has(0, "according"));
            boolean governs = distance > 0
                    ? reported
                            || source.words().subList(cue.index(), pivot.get().index()).stream()
                                    .noneMatch(word ->
                                            word.is("[,;:)]|which|who|after|because|since|and|but") || distance > 12)
                    : cue.is("alleg(e|es|ed|edly)|claim(s|ed)?|reportedly|suspects?|contends?|argues?")
                            && cue.index() >= source.words().size() - 3;
            boolean attributed = cue.is(ALLEGED + "|believed|suggest.*")
                    && !Speech.speaker(claim).isEmpty();
            boolean noun = source.has(cue.index() - 1, "the|an?|its|their")
                    && !(source.has(0, "according") && cue.index() < 5)
                    && !cue.is(
                            "anonymous|unnamed|unverified|whistleblowers?|alleg.*|propos.*|possible|potential|suspected|planned");
            if (governs
                    && !noun
                    && !attributed
                    && certainty(source, cue) < claimed
                    && !claim.roots().contains(cue.root())) {
                return Optional.of(Finding.of(
                                Fault.HEDGE_DROPPED,
                                isSureOfHedge(pair, cue),
                                pair.claimed().verb() == null
                                        ? ""
                                        : pair.claimed().verb().text(),
                                "The source does not state it as fact: it says “" + cue.text() + "”.")
                        .at(pair.line(), cue.text()));
            }
        }
        return Optional.empty();
    }

    /** "Currently operates", where the evidence says only what was so in some year. */
    static Optional<Finding> outdated(Comparison.Pair pair) {
        Optional<Word> now = pair.claimed().words().stream()
                .filter(word -> word.is("currently|now|today|still|presently"))
                .findFirst();
        Word verb = pair.stated().verb();
        boolean past = verb != null
                && pair.stated().predicate().get(0).is(".*ed|had|was|were|ran|held|stood")
                && !pair.source().has("currently|now|today|still|presently|since|remains");
        if (now.isEmpty()
                || !past
                || !pair.claim().periods().isEmpty()
                || pair.source().periods().stream().noneMatch(period -> period.year() > 0)) {
            return Optional.empty();
        }
        String when = pair.source().periods().get(0).text();
        return Optional.of(Finding.of(
                        Fault.OUTDATED,
                        pair.close(),
                        now.get().text(),
                        "The source says this of " + when + ", not of the present.")
                .at(pair.line(), when));
    }

    /** The present tense often stands for the future, and advice for "you should". An allegation is never a fact. */
    private static boolean isSureOfHedge(Comparison.Pair pair, Word cue) {
        if (cue.is(ALLEGED)) {
            return pair.closeness() >= 0.65;
        }
        boolean asserted = pair.stated().words().stream().filter(Word::matters).count() <= 12
                && !pair.claimed().subject().isEmpty()
                && !pair.source().has("you");
        boolean done = pair.claimed().verb() != null
                && !pair.claimed().predicate().get(0).is("is|are|.*[^a]s")
                && pair.source().words().stream()
                        .skip(cue.index() + 1L)
                        .limit(1)
                        .noneMatch(next -> next.lower()
                                        .equals(pair.claimed()
                                                .predicate()
                                                .get(0)
                                                .lower())
                                && pair.claimed().subject().stream().anyMatch(word -> word.is(".*s")));
        return asserted
                && pair.closeness() >= 0.65
                && pair.claim().keyWords().size() <= 9
                && (certainty(pair.source(), cue) == 1 || done);
    }
}
