package app.plumbline.history;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * What to pull. A date that is left out is the unfinished pull's, or else the feed's.
 *
 * @param to the first day that is not pulled
 * @param restart throws away an unfinished pull of the same feed
 * @param acceptShort goes on past a window that stays short of its stated total
 */
public record PullOptions(
        @Nullable LocalDate from, @Nullable LocalDate to, boolean restart, boolean acceptShort) {}
