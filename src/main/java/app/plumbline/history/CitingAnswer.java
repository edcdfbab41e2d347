package app.plumbline.history;

import app.plumbline.model.Scrub;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One answer, as far as citation history cares: who gave it, when, to what, and what it cited.
 *
 * @param model empty where unknown, as is {@code prompt}
 */
public record CitingAnswer(String id, @Nullable Instant time, String model, String prompt, List<Link> links) {
    /**
     * A cited address.
     *
     * @param finding null where the answer has not been checked
     */
    public record Link(String url, Scrub.@Nullable Finding finding) {}

    public CitingAnswer {
        links = List.copyOf(links);
    }

    boolean saysNothing() {
        return time == null && model.isEmpty() && prompt.isEmpty() && links.isEmpty();
    }

    Optional<LocalDate> day() {
        return Optional.ofNullable(time).map(instant -> LocalDate.ofInstant(instant, ZoneOffset.UTC));
    }
}
