package app.plumbline.model;

import org.jspecify.annotations.Nullable;

/**
 * A draft, or one answer in a log.
 *
 * @param query the question that an answer replies to
 */
public record Document(
        String id, String title, Content content, @Nullable String query) {}
