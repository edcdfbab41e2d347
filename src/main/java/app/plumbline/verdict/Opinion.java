package app.plumbline.verdict;

import app.plumbline.model.Judgement;
import app.plumbline.model.Source;
import app.plumbline.model.Tier;
import java.util.List;
import java.util.stream.Collectors;

/** What the judge made of one source's passages, or of several sources' together. */
public record Opinion(List<Source> sources, Judgement judgement) {
    boolean isPrimary() {
        return !sources.isEmpty()
                && sources.stream().allMatch(source -> source.provenance().tier() == Tier.PRIMARY);
    }

    String names() {
        return sources.stream()
                .map(source -> source.provenance().title())
                .map(title -> title.contains(" ") ? "“" + title + "”" : title)
                .collect(Collectors.joining(" and "));
    }
}
