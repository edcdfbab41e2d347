package app.plumbline.agents.api;

import app.plumbline.agents.compare.ModelComparison;
import app.plumbline.model.Action;
import app.plumbline.model.Risk;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One request to verify, as it was answered. Overrides stand beside it and never alter it.
 *
 * @param key the name of the key that sent it
 * @param millis how long its checks took, without the wait for its turn
 * @param comparison for several models' outputs
 */
public record VerifiedRun(
        String id,
        String key,
        Instant at,
        long millis,
        List<VerifiedAnswer> answers,
        @Nullable ModelComparison comparison,
        List<RunOverride> overrides) {
    public VerifiedRun {
        answers = List.copyOf(answers);
        overrides = List.copyOf(overrides);
    }

    public boolean passed() {
        return !answers.isEmpty() && answers.stream().allMatch(VerifiedAnswer::passed);
    }

    public Risk risk() {
        return Collections.max(
                answers.stream().map(answer -> answer.result().outcome().risk()).toList());
    }

    public Action action() {
        return Collections.max(answers.stream().map(VerifiedAnswer::action).toList());
    }

    public VerifiedRun withAnswers(List<VerifiedAnswer> others) {
        return new VerifiedRun(id, key, at, millis, others, comparison, overrides);
    }
}
