package app.plumbline.history;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** Something that the user published, to be marked over the trend. */
public record Publication(
        LocalDate date, String title, @Nullable String url) {}
