package app.plumbline.review;

import app.plumbline.model.Citation;
import app.plumbline.model.Outcome;
import java.time.Instant;
import java.util.List;

/**
 * What the last complete check said of a draft as a whole.
 *
 * @param missing citations that lead to no source at hand
 */
public record Conclusion(Outcome outcome, List<Citation> missing, String profile, String judge, Instant at) {
    public Conclusion {
        missing = List.copyOf(missing);
    }
}
