package app.plumbline.review;

import app.plumbline.model.Span;
import app.plumbline.model.Suggestion;
import java.time.Instant;

/**
 * A correction that a reviewer accepted, kept for as long as its words stay in the draft.
 *
 * @param span where the replacement stands in the draft's current text
 */
public record Correction(
        Suggestion.Kind kind, Span span, String original, String replacement, String reviewer, Instant at) {}
