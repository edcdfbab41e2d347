package app.plumbline.language;

import app.plumbline.model.Passage;
import app.plumbline.model.Period;
import app.plumbline.model.Row;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One sentence or row of a passage, with the words and period that it inherits. */
public record Line(
        Passage passage,
        Sentence sentence,
        Set<String> inherited,
        @Nullable Period inheritedPeriod) {
    public static List<Line> of(Passage passage) {
        List<Sentence> context = passage.context().lines().map(Sentence::of).toList();
        Set<String> inherited =
                context.stream().flatMap(line -> line.roots().stream()).collect(Collectors.toSet());
        Period period = null;
        // The innermost heading that names a period decides. One that names several settles nothing.
        for (Sentence line : context) {
            if (!line.periods().isEmpty()) {
                period = line.periods().size() == 1 ? line.periods().get(0) : null;
            }
        }
        List<Line> lines = new ArrayList<>();
        Sentence subject = null;
        for (String text : passage.reading().lines().toList()) {
            Sentence sentence = Sentence.of(text);
            Set<String> all = inherited;
            if (subject != null && sentence.refersBack()) {
                all = new HashSet<>(inherited);
                all.addAll(Clause.rootsOf(subject.antecedentFor(sentence)));
            } else {
                subject = sentence;
            }
            lines.add(new Line(passage, sentence, all, period));
        }
        return lines;
    }

    /** Its own roots and those it inherits. */
    public Set<String> roots() {
        if (inherited.isEmpty()) {
            return sentence.roots();
        }
        Set<String> roots = new HashSet<>(inherited);
        roots.addAll(sentence.roots());
        return roots;
    }

    public List<Figure> figures() {
        Row row = passage.row();
        return (row == null ? Figures.in(sentence, inheritedPeriod) : RowFigures.in(row, inheritedPeriod))
                .stream()
                        .map(f -> new Figure(
                                f.quantity(),
                                f.part(),
                                f.direction(),
                                f.period(),
                                f.label().inheriting(inherited),
                                f.cell()))
                        .toList();
    }
}
