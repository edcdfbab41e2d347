package app.plumbline.language;

import app.plumbline.model.Facets;
import java.util.List;

/** Reads a statement's facets. */
public final class Facts {
    private Facts() {}

    public static Facets facetsOf(String statement) {
        Sentence sentence = Sentence.of(statement);
        List<Word> speaker = Speech.speaker(sentence);
        return new Facets(
                sentence.names().stream().map(Name::text).distinct().toList(),
                sentence.periods(),
                Metrics.in(sentence.text()).stream().findFirst().orElse(null),
                sentence.quantities(),
                Speech.quotations(sentence).stream()
                        .map(span -> span.of(sentence.text()))
                        .toList(),
                speaker.isEmpty() ? null : sentence.textOf(speaker));
    }
}
