package app.plumbline.pipeline;

import app.plumbline.evidence.Admission;
import app.plumbline.judge.Judge;
import app.plumbline.model.Claim;
import app.plumbline.model.Judgement;
import app.plumbline.model.Passage;
import app.plumbline.model.Source;
import app.plumbline.verdict.ClaimPolicy;
import app.plumbline.verdict.Opinion;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The judge's opinions on one claim. No set of passages is judged twice. */
final class Hearing {
    private final Claim claim;
    private final Judge judge;
    private final Admission admission;
    private final Map<String, Source> sources;
    private final Map<List<Passage>, Opinion> opinions = new LinkedHashMap<>();

    Hearing(Claim claim, Judge judge, Admission admission, Map<String, Source> sources) {
        this.claim = claim;
        this.judge = judge;
        this.admission = admission;
        this.sources = sources;
    }

    /** Each source alone; then, if none settles the claim, the best passages of all together. */
    void hearAll(ClaimPolicy policy) {
        admission.bySource().values().forEach(this::on);
        boolean settled = opinions.values().stream().anyMatch(opinion -> policy.supports(opinion.judgement()));
        if (opinions.isEmpty() || (!settled && !admission.joined().isEmpty())) {
            on(admission.joined());
        }
    }

    Judgement of(Collection<String> sourceIds) {
        return on(admission.bySource().entrySet().stream()
                        .filter(entry -> sourceIds.contains(entry.getKey()))
                        .flatMap(entry -> entry.getValue().stream())
                        .toList())
                .judgement();
    }

    /** Every opinion so far that rests on evidence, or else the one that rests on none. */
    List<Opinion> opinions() {
        List<Opinion> grounded = opinions.values().stream()
                .filter(opinion -> !opinion.sources().isEmpty())
                .toList();
        return grounded.isEmpty() ? List.of(on(List.of())) : grounded;
    }

    private Opinion on(List<Passage> passages) {
        return opinions.computeIfAbsent(
                passages,
                key -> new Opinion(
                        passages.stream()
                                .map(Passage::source)
                                .distinct()
                                .map(id -> Objects.requireNonNull(sources.get(id)))
                                .toList(),
                        judge.judge(claim, passages)));
    }
}
