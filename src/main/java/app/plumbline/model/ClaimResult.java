package app.plumbline.model;

import java.util.List;

/**
 * All that checking one claim found.
 *
 * @param suggestions the best first
 * @param unsupported the claim's words that no evidence backs, as spans into the document
 * @param millis how long the check took when it ran
 */
public record ClaimResult(
        Claim claim,
        Decision decision,
        List<Evidence> evidence,
        List<Rejection> rejected,
        List<Scrub> citations,
        List<Alignment> alignment,
        List<Suggestion> suggestions,
        List<Span> unsupported,
        List<TraceEntry> trace,
        long millis) {
    public ClaimResult {
        evidence = List.copyOf(evidence);
        rejected = List.copyOf(rejected);
        citations = List.copyOf(citations);
        alignment = List.copyOf(alignment);
        suggestions = List.copyOf(suggestions);
        unsupported = List.copyOf(unsupported);
        trace = List.copyOf(trace);
    }

    public Verdict verdict() {
        return decision.verdict();
    }

    /** Whether a person should look at it. */
    public boolean flagged() {
        return decision.action() != Action.SHOW;
    }

    /** This result for the same claim at another place in its document. */
    public ClaimResult movedTo(Claim moved) {
        int by = moved.span().start() - claim.span().start();
        List<Suggestion> shifted = suggestions.stream()
                .filter(s -> s.span().start() + by >= 0)
                .map(s -> new Suggestion(s.kind(), s.span().shifted(by), s.original(), s.replacement()))
                .toList();
        List<Span> words = unsupported.stream().map(span -> span.shifted(by)).toList();
        return new ClaimResult(
                moved, decision, evidence, rejected, citations, alignment, shifted, words, trace, millis);
    }

    /** The same findings under another decision. */
    public ClaimResult with(Decision decision, List<TraceEntry> trace) {
        return new ClaimResult(
                claim, decision, evidence, rejected, citations, alignment, suggestions, unsupported, trace, millis);
    }
}
