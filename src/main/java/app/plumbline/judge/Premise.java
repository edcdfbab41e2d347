package app.plumbline.judge;

import app.plumbline.language.Line;
import app.plumbline.language.Typography;
import app.plumbline.language.Words;
import app.plumbline.model.Span;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The evidence as the model reads it. */
final class Premise {
    private Premise() {}

    /** Figures and dates that the checks found to agree take the claim's spelling, and worked sums are spelled out. */
    static String of(Comparison comparison, Findings findings) {
        Set<String> stated = comparison.lines().stream()
                .flatMap(line -> line.sentence().roots().stream())
                .collect(Collectors.toSet());
        Set<String> parts = new LinkedHashSet<>();
        for (Line line : comparison.lines()) {
            line.passage()
                    .context()
                    .lines()
                    .filter(heading -> Words.roots(heading).stream()
                            .anyMatch(root -> comparison.claim().roots().contains(root) && !stated.contains(root)))
                    .forEach(heading -> parts.add(heading + ":"));
            String text = line.sentence().text();
            for (Findings.Agreement agreement : findings.agreements()) {
                Optional<Span> at =
                        agreement.line().equals(line) ? Typography.find(text, agreement.stated()) : Optional.empty();
                if (at.isPresent()) {
                    text = text.substring(0, at.get().start())
                            + agreement.claimed()
                            + text.substring(at.get().end());
                }
            }
            parts.add(text);
        }
        parts.addAll(findings.derived());
        return String.join(" ", parts);
    }
}
