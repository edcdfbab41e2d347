package app.plumbline.evidence;

import app.plumbline.model.Reason;
import java.util.Optional;

/** One reason why a passage must not count, with its sentence for the user. */
record Objection(Reason reason, String explanation) {
    static Optional<Objection> of(Reason reason, String explanation) {
        return Optional.of(new Objection(reason, explanation));
    }
}
