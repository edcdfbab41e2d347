package app.plumbline.workbench.history;

import app.plumbline.agents.AnswerFacts;
import app.plumbline.agents.LogSummary;
import app.plumbline.agents.compare.ModelAnswer;
import app.plumbline.agents.compare.ModelComparison;
import app.plumbline.agents.compare.QuestionSummary;
import app.plumbline.history.CitingAnswer;
import app.plumbline.ingest.logs.Answers;
import app.plumbline.model.ClaimResult;
import app.plumbline.model.DocumentResult;
import app.plumbline.model.Progress;
import app.plumbline.model.Scrub;
import app.plumbline.project.LogTable;
import app.plumbline.workbench.Sources;
import app.plumbline.workbench.agents.ProjectLogs;
import app.plumbline.workbench.compare.Comparisons;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The answers that a project checks itself, whose citations can therefore hold up or fail. */
record CheckedAnswers(ProjectLogs logs, Comparisons comparisons, Sources sources) {
    /** An address that is cited for several claims has the first of these findings that any of them gives it. */
    private static final Comparator<Scrub.Finding> TELLING =
            Comparator.comparingInt(List.of(
                    Scrub.Finding.CONTRADICTS,
                    Scrub.Finding.SUPPORTS,
                    Scrub.Finding.DECORATIVE,
                    Scrub.Finding.UNAVAILABLE)::indexOf);

    void forEach(Consumer<CitingAnswer> action, Progress progress) {
        Map<String, String> shared = new HashMap<>();
        sources.list()
                .forEach(source ->
                        Optional.ofNullable(source.provenance().url()).ifPresent(url -> shared.put(source.id(), url)));
        for (LogSummary log : logs.list()) {
            logs.answers(log.id())
                    .filter(stored -> stored.answer().own().isPresent())
                    .forEach(stored -> {
                        progress.stopIfCancelled();
                        action.accept(logged(stored, shared));
                    });
        }
        for (QuestionSummary question : comparisons.list()) {
            progress.stopIfCancelled();
            comparisons
                    .find(question.number())
                    .ifPresent(comparison -> comparison.answers().stream()
                            .filter(answer -> answer.standing() != ModelAnswer.Standing.UNREADABLE)
                            .forEach(answer -> action.accept(compared(comparison, answer))));
        }
    }

    private CitingAnswer logged(LogTable.Stored stored, Map<String, String> shared) {
        AnswerFacts facts = AnswerFacts.of(stored.answer());
        Map<String, Scrub.Finding> findings = new LinkedHashMap<>();
        facts.citedUrls().forEach(url -> findings.put(url, Scrub.Finding.UNAVAILABLE));
        if (!findings.isEmpty() || !shared.isEmpty()) {
            Map<String, Optional<String>> own = new HashMap<>();
            Answers.seen(stored.answer())
                    .forEach(seen -> own.put(
                            seen.id(),
                            Optional.ofNullable(Answers.address(seen.material().provenance()))));
            for (ClaimResult claim :
                    logs.result(stored.id()).map(DocumentResult::claims).orElse(List.of())) {
                for (Scrub scrub : claim.citations()) {
                    Optional<String> written = claim.claim().citations().stream()
                            .filter(citation -> citation.label().equals(scrub.label()))
                            .flatMap(citation -> Stream.ofNullable(citation.url()))
                            .findFirst();
                    own.getOrDefault(scrub.source(), Optional.empty())
                            .or(() -> written)
                            .or(() -> Optional.ofNullable(
                                    own.containsKey(scrub.source()) ? null : shared.get(scrub.source())))
                            .ifPresent(url -> findings.merge(url, scrub.finding(), BinaryOperator.minBy(TELLING)));
                }
            }
        }
        return new CitingAnswer(
                facts.id(),
                facts.time(),
                Objects.requireNonNullElse(facts.model(), ""),
                Objects.requireNonNullElse(facts.query(), ""),
                findings.entrySet().stream()
                        .map(found -> new CitingAnswer.Link(found.getKey(), found.getValue()))
                        .toList());
    }

    private static CitingAnswer compared(ModelComparison comparison, ModelAnswer answer) {
        return new CitingAnswer(
                comparison.id(),
                comparison.asked(),
                answer.model(),
                comparison.query(),
                answer.citations().stream()
                        .flatMap(cited ->
                                Stream.ofNullable(cited.url()).map(url -> new CitingAnswer.Link(url, cited.finding())))
                        .distinct()
                        .toList());
    }
}
