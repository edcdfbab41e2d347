package app.plumbline.agents.api;

import app.plumbline.agents.AnswerStatus;
import app.plumbline.model.Action;
import app.plumbline.model.AgentRun;
import app.plumbline.model.ClaimResult;
import app.plumbline.model.Digest;
import app.plumbline.model.DocumentResult;
import app.plumbline.model.LoggedAnswer;
import app.plumbline.model.Reason;
import app.plumbline.model.Source;
import app.plumbline.model.Verdict;
import app.plumbline.report.CheckedDocument.SourceRecord;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One answer of a run.
 *
 * @param result as it stands at the gate
 * @param sources all that it was checked against
 * @param fetched those of them that came from its links
 * @param draft where it waits for review, if it does
 */
public record VerifiedAnswer(
        AgentRun run,
        int step,
        DocumentResult result,
        List<SourceRecord> sources,
        List<Source> fetched,
        @Nullable Long draft) {
    /** What stands for a file's name in a report and in the ids of records that have none. */
    public static final String ORIGIN = "request";

    public VerifiedAnswer {
        sources = List.copyOf(sources);
        fetched = List.copyOf(fetched);
    }

    public LoggedAnswer answer() {
        return new LoggedAnswer(run, step);
    }

    /** Stricter than a report's gate: a program sees no warning, so a claim that could not be checked must fail. */
    public boolean passed() {
        return result.outcome().gate().passed() && unchecked() == 0;
    }

    public AnswerStatus status() {
        AnswerStatus status = AnswerStatus.of(result);
        return status == AnswerStatus.PASSED && !passed() ? AnswerStatus.COULD_NOT_CHECK : status;
    }

    public Action action() {
        Action action = result.outcome().action();
        return unchecked() == 0 ? action : Collections.max(List.of(action, Action.HUMAN_REVIEW));
    }

    /** Why it fails, as sentences; none if it passes. */
    public List<String> reasons() {
        if (passed()) {
            return List.of();
        }
        String gate = result.outcome().gate().explanation();
        return Stream.concat(
                        Stream.of(Objects.requireNonNullElse(result.error(), gate)),
                        result.claims().stream()
                                .filter(claim -> claim.verdict() != Verdict.SUPPORTED)
                                .map(claim -> claim.decision().label() + ": “"
                                        + claim.claim().text() + "” "
                                        + claim.decision().explanation()))
                .toList();
    }

    /** The reason codes of the claims that are not supported. */
    public List<Reason> codes() {
        return result.claims().stream()
                .filter(claim -> claim.verdict() != Verdict.SUPPORTED)
                .flatMap(claim -> claim.decision().reasons().stream())
                .distinct()
                .toList();
    }

    public boolean flagged() {
        return result.claims().stream().anyMatch(ClaimResult::flagged);
    }

    /** The same for the same words with the same sources, so that a retry does not queue an answer twice. */
    public String digest() {
        LoggedAnswer answer = answer();
        return Digest.ofParts(List.of(
                answer.id(),
                answer.text(),
                String.valueOf(answer.query()),
                sources.stream()
                        .map(source -> Arrays.asList(
                                source.id(),
                                source.hash(),
                                source.provenance().url(),
                                source.provenance().tier(),
                                source.provenance().published()))
                        .toList()));
    }

    public VerifiedAnswer inDraft(@Nullable Long id) {
        return new VerifiedAnswer(run, step, result, sources, fetched, id);
    }

    private long unchecked() {
        return result.claims().stream()
                .filter(claim -> claim.decision().couldNotCheck())
                .count();
    }
}
