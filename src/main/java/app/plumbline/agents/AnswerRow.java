package app.plumbline.agents;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * An answer as a table lists it. The question and the answer are their openings, and what the log does not say is empty.
 *
 * @param status null until it has been audited
 */
public record AnswerRow(
        long id,
        String name,
        String question,
        String answer,
        String model,
        String category,
        @Nullable Instant time,
        @Nullable AnswerStatus status,
        int claims,
        int supported) {}
