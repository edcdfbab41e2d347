package app.plumbline.agents.compare;

import app.plumbline.model.Action;
import app.plumbline.model.Risk;
import app.plumbline.model.Role;
import app.plumbline.model.Scrub;
import app.plumbline.model.Span;
import app.plumbline.model.Verdict;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One model's answer, checked.
 *
 * @param statement its claims as they were read, complete without the question; empty if it makes none
 * @param confidence the model's own, if it gave one
 * @param evidence how well the sources back it, from 0 to 1
 * @param trusted whether the source that backs it, or else one that it cites unread, is primary or on a trusted domain
 */
public record ModelAnswer(
        String model,
        String text,
        String statement,
        @Nullable Double confidence,
        double evidence,
        double score,
        Standing standing,
        boolean trusted,
        Risk risk,
        Action action,
        String explanation,
        List<Excerpt> passages,
        List<Cited> citations) {
    private static final double UNSTATED_CONFIDENCE = 0.5;

    /** What the sources make of the answer as a whole. It is supported only if every claim is. */
    public enum Standing {
        SUPPORTED(Verdict.SUPPORTED.label()),
        CONTRADICTED(Verdict.CONTRADICTED.label()),
        MIXED(Verdict.MIXED.label()),
        INSUFFICIENT(Verdict.INSUFFICIENT.label()),
        UNCHECKED("Could not check"),
        /** The judge or the search failed. */
        FAILED("The check failed"),
        NO_CLAIM("Makes no claim"),
        UNREADABLE("Could not be read");

        private final String label;

        Standing(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    /** A passage that supports or contradicts the answer, with the words that decided it as spans into the quote. */
    public record Excerpt(String source, String quote, Role role, List<Span> decisive) {
        public Excerpt {
            decisive = List.copyOf(decisive);
        }
    }

    /** Something that the answer cites, and whether that holds up. */
    public record Cited(String label, @Nullable String url, Scrub.Finding finding) {}

    public ModelAnswer {
        passages = List.copyOf(passages);
        citations = List.copyOf(citations);
    }

    static double score(@Nullable Double confidence, double evidence) {
        return 0.4 * Objects.requireNonNullElse(confidence, UNSTATED_CONFIDENCE) + 0.6 * evidence;
    }

    public boolean isSound() {
        return standing == Standing.SUPPORTED && action.compareTo(Action.HUMAN_REVIEW) < 0;
    }

    ModelAnswer needingReview() {
        return new ModelAnswer(
                model,
                text,
                statement,
                confidence,
                evidence,
                score,
                standing,
                trusted,
                Collections.max(List.of(risk, Risk.HIGH)),
                Collections.max(List.of(action, Action.HUMAN_REVIEW)),
                explanation,
                passages,
                citations);
    }
}
