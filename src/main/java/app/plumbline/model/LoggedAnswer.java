package app.plumbline.model;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Something a model wrote, in the run that led to it.
 *
 * @param step its index among the run's steps, or their number if the run has no answer
 */
public record LoggedAnswer(AgentRun run, int step) {
    /** The run's id for its only answer, "id/2" for the second of several, and "id/step-5" for an intermediate step. */
    public String id() {
        if (isIntermediate()) {
            return run.id() + "/step-" + (step + 1);
        }
        List<LoggedAnswer> answers = run.answers();
        return answers.size() == 1
                ? run.id()
                : run.id() + "/"
                        + (before().stream()
                                        .filter(each -> each.kind().isAnswer())
                                        .count()
                                + 1);
    }

    /** Empty if the run ended without an answer. */
    public Optional<RunStep> own() {
        return step < run.steps().size() ? Optional.of(run.steps().get(step)) : Optional.empty();
    }

    public List<RunStep> before() {
        return run.steps().subList(0, step);
    }

    public boolean isIntermediate() {
        return own().filter(own -> !own.kind().isAnswer()).isPresent();
    }

    /** Whether it is the run's last answer, which the run's expectations are about. */
    public boolean isFinal() {
        List<LoggedAnswer> answers = run.answers();
        return answers.get(answers.size() - 1).step() == step;
    }

    public String text() {
        return own().map(RunStep::text).orElse("");
    }

    public @Nullable String query() {
        return latest(each -> each.kind() == RunStep.Kind.QUESTION ? each.text() : null);
    }

    public @Nullable String model() {
        return latest(each -> each.kind().isModelOutput() && each.kind() != RunStep.Kind.RELAYED ? each.name() : null);
    }

    public @Nullable Instant time() {
        return latest(RunStep::time);
    }

    private <T> @Nullable T latest(Function<RunStep, @Nullable T> part) {
        for (int i = Math.min(step, run.steps().size() - 1); i >= 0; i--) {
            T value = part.apply(run.steps().get(i));
            if (value != null) {
                return value;
            }
        }
        return null;
    }
}
