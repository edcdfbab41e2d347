package app.plumbline.model;

import java.util.List;

/**
 * One checkable assertion.
 *
 * @param text the document's own characters at {@code span}
 * @param statement what is checked: the text without markup, with its subject restored and pronouns resolved
 */
public record Claim(
        Span span,
        String text,
        String statement,
        List<Citation> citations,
        Facets facets,
        boolean critical,
        Steering steering) {
    public Claim {
        citations = List.copyOf(citations);
    }

    public Claim withCritical(boolean value) {
        return new Claim(span, text, statement, citations, facets, value, steering);
    }

    public Claim withSteering(Steering value) {
        return new Claim(span, text, statement, citations, facets, critical, value);
    }
}
