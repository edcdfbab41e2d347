package app.plumbline.workbench.agents;

import app.plumbline.agents.ErrorTrail;
import app.plumbline.model.ClaimResult;
import app.plumbline.model.DocumentResult;
import app.plumbline.model.LoggedAnswer;
import app.plumbline.model.Passage;
import app.plumbline.model.RunStep;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * One answer in its run, with all that is needed to lead from a claim to a step.
 *
 * @param results by the index of their step, at the gate: the answer's once it is audited, and the others' once they are asked for
 * @param sources for each of those steps, what it could rest on, by id
 */
public record RunView(
        long id,
        LoggedAnswer answer,
        Map<Integer, DocumentResult> results,
        Map<Integer, Map<String, Seen>> sources,
        boolean stepsChecked) {
    /** A source and the index of the step that brought it. Passages' spans count into its text. */
    public record Seen(int step, RunStep.Material material) {}

    public RunView {
        results = Map.copyOf(results);
        sources = Map.copyOf(sources);
    }

    /** Where a passage used for the given step came from. Empty if it is from one of the project's sources. */
    public Optional<Seen> origin(int step, Passage passage) {
        return Optional.ofNullable(sources.getOrDefault(step, Map.of()).get(passage.source()));
    }

    /** Where a claim that does not hold first appears. Empty until the steps have been checked. */
    public OptionalInt firstStep(int step, ClaimResult claim) {
        return stepsChecked
                ? ErrorTrail.firstStep(claim, new LoggedAnswer(answer.run(), step), results)
                : OptionalInt.empty();
    }
}
