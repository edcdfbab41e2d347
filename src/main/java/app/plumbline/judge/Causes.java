package app.plumbline.judge;

import app.plumbline.language.Line;
import app.plumbline.language.Sentence;
import app.plumbline.language.Word;
import java.util.List;
import java.util.Optional;

/** Correlation reported as cause. */
final class Causes {

    private static final String CAUSAL =
            "caus(e|es|ed|ing)|leads?|led|leading|result(s|ed|ing)?|because|due|trigger(s|ed)?|prevent(s|ed)?|cure[sd]?|drove|drives?|brought|gets?|makes?|protects?|blamed?|thanks|responsible";

    private static final String EFFECT =
            "(reduc|increas|improv|rais|decreas)(e|es|ed)|(lower|boost|cut|extend|worsen|lengthen|shorten|harm)(s|ed)?";

    private static final String ASSOCIATED =
            "associat(ed|ion)|link(s|ed)?|correlat(ed|es|ion)|coincid(ed|es)|tied|observational|tend(s|ed)?|likelier|relationship";

    private Causes() {}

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
}
