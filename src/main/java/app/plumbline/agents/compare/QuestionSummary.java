package app.plumbline.agents.compare;

import app.plumbline.model.Action;
import org.jspecify.annotations.Nullable;

/**
 * A saved question, as lists show it.
 *
 * @param action what the best score calls for; null until the answers have been compared
 * @param ground a digest of the sources and policy that it was compared under
 */
public record QuestionSummary(
        long number, String query, @Nullable Action action, boolean consensusHallucination, String ground) {}
