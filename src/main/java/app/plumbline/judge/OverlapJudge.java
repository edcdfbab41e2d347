package app.plumbline.judge;

import app.plumbline.language.Words;
import app.plumbline.model.Claim;
import app.plumbline.model.Judgement;
import app.plumbline.model.Passage;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The share of a claim's words found in the evidence: the baseline that a judge must beat. */
record OverlapJudge() implements Judge {
    @Override
    public String name() {
        return "overlap";
    }

    @Override
    public String version() {
        return "overlap 1";
    }

    @Override
    public Judgement judge(Claim claim, List<Passage> evidence) {
        Set<String> stated = evidence.stream()
                .flatMap(passage -> Words.roots(passage.context() + " " + passage.reading()).stream())
                .collect(Collectors.toSet());
        return Judgement.scored(
                Words.roots(claim.statement()).stream()
                        .mapToDouble(root -> stated.contains(root) ? 1 : 0)
                        .average()
                        .orElse(0),
                0,
                "",
                evidence);
    }

    @Override
    public Judgement.Thresholds thresholds() {
        return new Judgement.Thresholds(0.7, 1, 1);
    }
}
