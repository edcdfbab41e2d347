package app.plumbline.agents;

import org.jspecify.annotations.Nullable;

/**
 * Which of a log's answers to list, and in what order.
 *
 * @param search words to find in an answer's id, model, category, question or opening
 */
public record AnswerQuery(@Nullable AnswerStatus status, String search, Order order, boolean descending) {
    public static final AnswerQuery WORST_FIRST = new AnswerQuery(null, "", Order.OUTCOME, false);

    public enum Order {
        OUTCOME,
        SUPPORTED,
        PLACE,
        QUESTION,
        ANSWER,
        MODEL,
        CATEGORY,
        TIME
    }

    public boolean filters() {
        return status != null || !search.isBlank();
    }
}
