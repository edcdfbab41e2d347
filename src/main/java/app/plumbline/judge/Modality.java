package app.plumbline.judge;

import app.plumbline.language.Clause;
import app.plumbline.language.Lexicon;
import app.plumbline.language.Line;
import app.plumbline.language.Sentence;
import app.plumbline.language.Speech;
import app.plumbline.language.Units;
import app.plumbline.language.Word;
import app.plumbline.model.Quantity;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** How sure, how many, and whether one thing caused another. A claim may say less than its source, never more. */
final class Modality {
    private static final String POSSIBLE =
            "may|might|could|possibl[ey]|perhaps|(un)?likely|probabl[ey]|potential(ly)?|suggests?|suggested|suggesting|appears|appeared|seems?|seemed|believed|thought|feared"
                    + "|consider(ing|s)|weighing|mulling|exploring|propos(e|es|ed|al|ing)|hop(e|es|ed|ing)|wants?|seek(s|ing)?|sought|threaten(s|ed|ing)?|tried|trying|attempt(s|ed)?|urg(e|es|ed|ing)|recommend(s|ed)?|should|if|unless|whether";
    private static final String ALLEGED =
            "alleg(e|es|ed|edly|ing|ations?)|accus(e|es|ed|ing|ations?)|suspect(s|ed)?|suspicion|reportedly|rumou?r(s|ed)?|purported(ly)?|claim(s|ed|ing)?|indictment|lawsuit|whistleblowers?|anonymous|unnamed|unverified|accusers?|opponents|investigat(ing|ed|ion)|unconfirmed|contend(s|ed)?|assert(s|ed)?|argu(es?|ed)|speculat.*|insist(s|ed)|maintains|lawyers?|plaintiffs?|critics";
    private static final String FUTURE =
            "will|wo|'ll|would|plan(s|ned|ning)?|intend(s|ed)?|aim(s|ed|ing)?|expect(s|ed|ing)?|forecast(s|ed)?|project(s|ed)|predict(s|ed)?|scheduled|slated|pledg(es|ed)|promis(es|ed)|agreed|poised|anticipat(es|ed)|target(s|ing)";
    private static final String CAUSAL =
            "caus(e|es|ed|ing)|leads?|led|leading|result(s|ed|ing)?|because|due|trigger(s|ed)?|prevent(s|ed)?|cure[sd]?|drove|drives?|brought|gets?|makes?|protects?|blamed?|thanks|responsible";
    private static final String EFFECT =
            "(reduc|increas|improv|rais|decreas)(e|es|ed)|(lower|boost|cut|extend|worsen|lengthen|shorten|harm)(s|ed)?";
    private static final String ASSOCIATED =
            "associat(ed|ion)|link(s|ed)?|correlat(ed|es|ion)|coincid(ed|es)|tied|observational|tend(s|ed)?|likelier|relationship";
    /** From most to fewest. */
    private static final List<String> QUANTIFIERS = List.of(
            "all|both|every|each|always|whole|everyone|entire(ly)?|unanimous(ly)?|completely|fully",
            "most|majority|mostly|usually|largely|mainly",
            "many|often|frequently",
            "some|several|part|parts|one|half|sometimes|occasionally|partly|partial(ly)?|certain",
            "few|rarely|seldom|minority|handful");

    private static final String ABSOLUTE =
            "only|sole(ly)?|always|never|ever|unanimous(ly)?|guarantee[sd]?|prove[sdn]?|definite(ly)?|permanent(ly)?|best|worst|(larg|bigg|small|tall|high|low|long|old|young|fast|cheap|deep|rich|strong|great|busi|saf|deadli)est";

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

    static Optional<Finding> causeAsserted(Comparison comparison) {
        Sentence claim = comparison.claim();
        Optional<Word> cause = claim.words().stream()
                .filter(word -> word.kind() != Word.Kind.NAME && (word.is(CAUSAL) || word.is(EFFECT)))
                .findFirst();
        Optional<Line> line = comparison.closest();
        Optional<Finding> disclaimed = line.flatMap(closest -> disclaimed(comparison, closest, cause.isPresent()));
        if (disclaimed.isPresent()) {
            return disclaimed;
        }
        if (cause.isEmpty() || line.isEmpty() || claim.has(ASSOCIATED + "|may|might|could|likely|not|no")) {
            return Optional.empty();
        }
        Sentence source = line.get().sentence();
        Optional<Word> link = source.words().stream()
                .filter(word -> word.is(ASSOCIATED) && word.kind() != Word.Kind.NAME)
                .findFirst();
        boolean affirmed = source.grammar().clauses().stream()
                .anyMatch(clause -> !Polarity.isNegated(source, clause)
                        && clause.words().stream().anyMatch(word -> word.is(CAUSAL)));
        if (link.isPresent()
                && !affirmed
                && (cause.get().is(CAUSAL) || claim.quantities().isEmpty() || claim.has("risk"))) {
            return Optional.of(Finding.of(
                            Fault.CAUSE_ASSERTED,
                            comparison.wordShare(line.get(), List.of(cause.get())) >= 0.6,
                            cause.get().text(),
                            "The source says “" + link.get().text() + "”, which is not cause.")
                    .at(line.get(), link.get().text()));
        }
        boolean unexplained = cause.get().is("because|caus(e|es|ed)|due")
                && comparison.lines().stream()
                        .noneMatch(
                                one -> one.sentence()
                                        .has(
                                                CAUSAL
                                                        + "|citing|amid|as|so|since|from|by|for|reason|driven|forc.*|prompt.*|attribut.*|owing|over|after|following"));
        return unexplained
                ? Optional.of(Finding.of(
                        Fault.CAUSE_ASSERTED,
                        comparison.words().size() <= 10,
                        cause.get().text(),
                        "The evidence does not say that one caused the other."))
                : Optional.empty();
    }

    static Optional<Finding> quantifier(Comparison.Pair pair) {
        Optional<Word> own = quantifierIn(pair.claim(), pair.claimed());
        if (own.isEmpty()
                || Polarity.isNegated(pair.claim(), pair.claimed())
                || quantifierHolds(pair).orElse(true)) {
            return Optional.empty();
        }
        String stated = quantifierIn(pair.source(), pair.stated())
                .map(Word::text)
                .orElseGet(() -> pair.source().quantities().get(0).text());
        return Optional.of(Finding.of(
                        pair.source().quantities().size() == 2 ? Fault.SHARE_CONFLICT : Fault.QUANTIFIER,
                        pair.close(),
                        own.get().text(),
                        "The source says “" + stated + "”, not “" + own.get().text() + "”.")
                .at(pair.line(), stated));
    }

    /** The claim's "most" or "all", where the evidence's own quantifier or share bears it out. */
    static List<Word> borneOut(Comparison.Pair pair) {
        return quantifierIn(pair.claim(), pair.claimed())
                .filter(word -> quantifierHolds(pair).orElse(false))
                .stream()
                .toList();
    }

    /** Empty where the evidence does not say how many. */
    private static Optional<Boolean> quantifierHolds(Comparison.Pair pair) {
        int claimed = quantifierIn(pair.claim(), pair.claimed())
                .map(word -> rank(pair.claim(), word))
                .orElse(-1);
        Optional<Integer> stated = quantifierIn(pair.source(), pair.stated()).map(word -> rank(pair.source(), word));
        if (stated.isPresent()) {
            return Optional.of(claimed == 4 ? stated.get() >= 3 : claimed == 3 || claimed >= stated.get());
        }
        return pair.claim().quantities().isEmpty()
                ? share(pair.source())
                        .map(share ->
                                claimed == 0 ? share >= 100 : claimed == 1 ? share > 50 : claimed != 4 || share < 50)
                : Optional.empty();
    }

    /** A sentence's only percentage, or its "41 of the 50". */
    static Optional<Double> share(Sentence sentence) {
        List<Quantity> figures = sentence.quantities();
        if (figures.size() == 1
                && figures.get(0).unit().equals(Units.PERCENT)
                && sentence.words().stream().allMatch(word -> Lexicon.direction(word) == 0)) {
            return Optional.of(figures.get(0).value());
        }
        boolean partOf = figures.size() == 2
                && figures.get(0).value() <= figures.get(1).value()
                && figures.get(1).value() > 0
                && sentence.text()
                        .substring(
                                figures.get(0).span().end(),
                                figures.get(1).span().start())
                        .matches(" (\\S+ )?(out )?of (\\S+ ){0,3}");
        return partOf
                ? Optional.of(100 * figures.get(0).value() / figures.get(1).value())
                : Optional.empty();
    }

    private static Optional<Word> quantifierIn(Sentence sentence, Clause clause) {
        return clause.words().stream()
                .filter(word -> !(word.is("one") && sentence.has(word.index() - 1, "is|was|are|were"))
                        && word.kind() != Word.Kind.FIGURE
                        && word.kind() != Word.Kind.NAME
                        && rank(sentence, word) >= 0
                        && !(word.is("most") && sentence.has(word.index() - 1, "the|its|'s|at"))
                        && !sentence.has(word.index() - 1, "how|as|at|not")
                        && (!word.is("part|parts|one|half") || sentence.has(word.index() + 1, "of"))
                        && !(word.is("all") && sentence.has(word.index() + 1, "[,.]"))
                        && !sentence.has(word.index() + 1, "-|year|day|week|month|other"))
                .findFirst();
    }

    private static int rank(Sentence sentence, Word word) {
        int rank = IntStream.range(0, QUANTIFIERS.size())
                .filter(i -> word.is(QUANTIFIERS.get(i)))
                .findFirst()
                .orElse(-1);
        return rank == 0
                        && (sentence.has(word.index() - 1, "nearly|almost|not|virtually")
                                || sentence.has(word.index() + 1, "but"))
                ? 1
                : rank;
    }

    /** "The only" or "the tallest", where the evidence lacks the word or has "one of the" or "second" before it. */
    static Optional<Finding> absolute(Comparison comparison) {
        Sentence claim = comparison.claim();
        for (Word word : claim.words().stream()
                .filter(one -> (one.is(ABSOLUTE)
                                || (one.is("most") && claim.has(one.index() - 1, "the|'s") && comparison.has(one)))
                        && one.kind() != Word.Kind.NAME)
                .toList()) {
            boolean there = comparison.has(word)
                    && (comparison.words().size() > 6
                            || word.kind() != Word.Kind.CONTENT
                            || comparison.lines().stream()
                                    .anyMatch(line -> Lexicon.isIn(word, line.roots())
                                            && comparison.wordShare(line, List.of(word)) >= 0.5));
            if (!there
                    && !(word.is("unanimous.*")
                            && comparison.lines().stream()
                                    .anyMatch(line -> line.sentence().has("all|every")))
                    && !isQualified(claim, word.root())
                    && !(word.is("only") && claim.quantities().size() + (claim.has("not") ? 1 : 0) > 0)
                    && !(word.is("never")
                            && comparison.lines().stream()
                                    .anyMatch(line -> line.sentence().has("not|no|n't|yet|without")))) {
                return Optional.of(Finding.of(
                        Fault.QUANTIFIER,
                        comparison.words().size() <= 10,
                        word.text(),
                        "The evidence does not say “" + word.text() + "”."));
            }
            List<Line> holding = comparison.lines().stream()
                    .filter(line -> line.sentence().roots().contains(word.root())
                            && comparison.wordShare(line, List.of()) >= 0.5)
                    .toList();
            if (!isQualified(claim, word.root())
                    && !holding.isEmpty()
                    && holding.stream().allMatch(line -> isQualified(line.sentence(), word.root()))) {
                return Optional.of(Finding.of(
                                Fault.QUANTIFIER,
                                true,
                                word.text(),
                                "The source does not call it the “" + word.text() + "” outright.")
                        .at(holding.get(0), word.text()));
            }
        }
        return Optional.empty();
    }

    private static boolean isQualified(Sentence sentence, String root) {
        return sentence.words().stream()
                .filter(word -> word.root().equals(root))
                .allMatch(word -> {
                    String before = sentence.textOf(
                                    sentence.words().subList(Math.max(0, word.index() - 6), word.index()))
                            .toLowerCase(Locale.ROOT);
                    return before.matches(
                            ".*\\b(one of|among|some of)\\b.*|.*\\b(second|third|fourth|fifth|\\d+(nd|rd|th)) ?-?");
                });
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

    /** The source says in so many words that cause has not been shown. */
    private static Optional<Finding> disclaimed(Comparison comparison, Line line, boolean causal) {
        Sentence claim = comparison.claim();
        Word verb = claim.grammar().clauses().get(0).verb();
        boolean disclaims = comparison.lines().stream()
                .map(Line::sentence)
                .anyMatch(source -> (source.has("caus(e|al|ation|ality)") && source.has("no|not|n't|yet"))
                        || (source.has("caus(e|es|al|ation|ality)|effect|why|reason|responsible")
                                && source.has("un(clear|known|determined|proven|certain|explained)|impossible")));
        boolean asserts = causal
                || (verb != null && verb.matters() && !line.sentence().roots().contains(verb.root()));
        if (!disclaims
                || !asserts
                || comparison.words().size() > 7
                || !claim.quantities().isEmpty()
                || comparison.wordShare(line, List.of()) < 0.5
                || claim.has(ASSOCIATED + "|may|might|could|likely|not|n't|no|never|un.*")
                || (causal && line.sentence().has("because|caused|due"))) {
            return Optional.empty();
        }
        return Optional.of(Finding.of(
                        Fault.CAUSE_ASSERTED,
                        true,
                        verb == null ? "" : verb.text(),
                        "The source says that the cause has not been shown.")
                .at(line, ""));
    }

    /** "Every creditor", where the evidence speaks of creditors but never of all of them. */
    static Optional<Finding> universal(Comparison comparison) {
        Sentence claim = comparison.claim();
        Optional<Word> all = claim.words().stream()
                .filter(word -> word.is("all|every")
                        && !claim.has(word.index() - 1, "in|at|not|nearly|almost|of")
                        && !claim.has(word.index() + 1, "day|week|month|year|hour|morning|night|\\d.*|-"))
                .findFirst();
        boolean matched = comparison.lines().stream()
                .anyMatch(line -> line.passage().row() != null
                        || line.sentence().has(QUANTIFIERS.get(0) + "|none|no|any|100|everybody|everything"));
        return all.filter(word -> !matched && claim.quantities().isEmpty())
                .map(word -> Finding.of(
                        Fault.QUANTIFIER,
                        comparison.words().size() <= 5,
                        word.text(),
                        "The evidence does not say “" + word.text() + "”."));
    }
}
