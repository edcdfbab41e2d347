package app.plumbline.history;

import app.plumbline.model.BadInputException;
import java.time.LocalDate;
import java.util.Objects;

/** The stage that a pull writes to: an unfinished one with the same dates and settings, or a new one. */
final class PullStage {

    private PullStage() {}

    static Stage matching(Stage found, Feed feed, PullOptions options) {
        Stage.Header old = found.header();
        if (!old.identity().equals(feed.identity())
                || (options.from() != null && !options.from().equals(old.from()))
                || (options.to() != null && !options.to().equals(old.to()))) {
            throw new BadInputException("A pull of " + old.name() + " from " + old.from() + " to " + old.to()
                    + " has not been imported, and this one has other dates or settings. Finish that one, or restart.");
        }
        return found;
    }

    static Stage.Header header(Feed feed, PullOptions options, LocalDate today) {
        LocalDate from = options.from() != null ? options.from() : feed.from();
        LocalDate to = options.to() != null ? options.to() : Objects.requireNonNullElse(feed.to(), today.plusDays(1));
        if (from == null) {
            throw new BadInputException(
                    "Say from which day to pull " + feed.title() + ", here or as “from” in its file.");
        }
        if (!from.isBefore(to)) {
            throw new BadInputException(
                    "There is no day from " + from + " up to " + to + ": the last date itself is not pulled.");
        }
        return new Stage.Header(feed.title(), feed.identity(), from, to, feed.models());
    }
}
