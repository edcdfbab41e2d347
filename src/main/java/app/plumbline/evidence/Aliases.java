package app.plumbline.evidence;

import app.plumbline.language.Cells;
import app.plumbline.language.Metrics;
import app.plumbline.language.Typography;
import app.plumbline.model.Contract;
import app.plumbline.model.Passage;
import app.plumbline.model.Row;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Applies what the contract knows to a passage: an entity's other names, and what bare amounts are in. */
final class Aliases {
    private Aliases() {}

    /** The longest of the entity's names that the text uses. */
    static Optional<String> find(Contract.Entity entity, String text) {
        return Stream.concat(Stream.of(entity.name()), entity.aliases().stream())
                .map(Typography::plain)
                .filter(name -> Typography.find(text, name).isPresent())
                .max(Comparator.comparingInt(String::length));
    }

    /** The passage, reading with the claim's own name for each entity. */
    static Passage applied(Passage passage, String claim, Contract contract) {
        Row row = passage.row();
        String reading = passage.reading();
        String context = passage.context();
        if (row != null
                && (contract.scale() != null || contract.currency() != null)
                && !row.caption().matches("(?is).*(thousand|illion|000|\\bin\\b).*")
                && !Metrics.in(reading).isEmpty()) {
            row = new Row(
                    row.caption() + " (in " + Objects.toString(contract.scale(), "") + " "
                            + Objects.toString(contract.currency(), "") + ")",
                    row.cells());
            reading = Cells.reading(row);
        }
        for (Contract.Entity entity : contract.entities()) {
            Optional<String> own = find(entity, claim);
            if (own.isPresent()) {
                reading = renamed(reading, entity, own.get());
                context = renamed(context, entity, own.get());
            }
        }
        return new Passage(
                passage.source(), passage.span(), passage.quote(), reading, context, passage.location(), row);
    }

    private static String renamed(String text, Contract.Entity entity, String name) {
        return find(entity, text)
                .filter(other -> !other.contains(name))
                .flatMap(other -> Typography.find(text, other))
                .map(at -> text.substring(0, at.start()) + name + text.substring(at.end()))
                .orElse(text);
    }
}
