package app.plumbline.workbench.api;

import app.plumbline.agents.api.VerifiedAnswer;
import app.plumbline.ingest.logs.Logs;
import app.plumbline.ingest.logs.ModelOutputs;
import app.plumbline.model.AgentRun;
import app.plumbline.model.BadInputException;
import app.plumbline.model.LoggedAnswer;
import app.plumbline.model.RunStep;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Stream;

/** Reads the answers in a request's record, and refuses one whose cost is out of proportion to its bytes. */
record RequestReading(int bodyBytes) {
    private static final int MOST_ANSWERS = 100;
    private static final int MOST_CHARACTERS = 100_000;
    private static final int MOST_SOURCES = 1_000;

    /** Every output is checked against every other. */
    private static final int MOST_OUTPUTS = 16;

    List<LoggedAnswer> answers(JsonNode record) {
        require(ModelOutputs.count(record), MOST_OUTPUTS, "outputs");
        List<AgentRun> runs = Logs.STANDARD
                .runs(VerifiedAnswer.ORIGIN, record)
                .limit(MOST_ANSWERS + 1)
                .toList();
        if (runs.stream().allMatch(run -> run.error() != null)) {
            throw new BadInputException(
                    runs.isEmpty()
                            ? "The request holds no answer."
                            : String.valueOf(runs.get(0).error()));
        }
        List<LoggedAnswer> answers =
                runs.stream().flatMap(run -> run.answers().stream()).toList();
        require(answers.size(), MOST_ANSWERS, "answers");
        require(
                answers.stream().mapToLong(answer -> answer.text().length()).sum(),
                MOST_CHARACTERS,
                "characters of answer");
        runs.forEach(run -> require(sources(run.steps()).count(), MOST_SOURCES, "sources for an answer"));
        require(
                answers.stream()
                        .flatMap(answer -> sources(answer.before()))
                        .mapToLong(source -> source.text().length())
                        .sum(),
                2L * bodyBytes,
                "characters of sources, counted once for each answer");
        return answers;
    }

    private static Stream<RunStep.Material> sources(List<RunStep> steps) {
        return steps.stream().flatMap(step -> step.material().stream());
    }

    private static void require(long count, long most, String what) {
        if (count > most) {
            throw new Refusal(
                    Refusal.Kind.TOO_LARGE,
                    "One request may hold at most " + most + " " + what + ". Send more as a batch.");
        }
    }
}
