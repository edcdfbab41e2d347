package app.plumbline.review;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that reviewers have put on one claim.
 *
 * @param ruling the latest decision, whether or not it still stands
 * @param critical the reviewer's say, or null to leave it to the profile
 */
public record Marks(
        @Nullable Ruling ruling, List<Note> notes, @Nullable Boolean critical, List<Pin> pins) {
    public static final Marks NONE = new Marks(null, List.of(), null, List.of());

    public Marks {
        notes = List.copyOf(notes);
        pins = List.copyOf(pins);
    }

    /** Whether the claim must be checked again if these marks replace the others. */
    public boolean steersOtherThan(Marks other) {
        return !pins.equals(other.pins) || !Objects.equals(critical, other.critical);
    }

    public Marks withRuling(@Nullable Ruling value) {
        return new Marks(value, notes, critical, pins);
    }

    public Marks withNote(Note note) {
        return new Marks(ruling, Stream.concat(notes.stream(), Stream.of(note)).toList(), critical, pins);
    }

    public Marks withCritical(boolean value) {
        return new Marks(ruling, notes, value, pins);
    }

    /** A pin replaces any earlier one on the same words. */
    public Marks withPin(Pin pin) {
        Stream<Pin> others = pins.stream()
                .filter(old -> !old.source().equals(pin.source())
                        || !(old.span().overlaps(pin.span()) || old.quote().equals(pin.quote())));
        return new Marks(
                ruling, notes, critical, Stream.concat(others, Stream.of(pin)).toList());
    }

    public Marks withoutPin(Pin pin) {
        return new Marks(
                ruling,
                notes,
                critical,
                pins.stream().filter(old -> !old.equals(pin)).toList());
    }
}
