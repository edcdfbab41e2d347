package app.plumbline.review;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A draft as it was imported, or as it stood when a newer version replaced it.
 *
 * @param number counted from 1
 * @param file the imported file's name; null for text that was pasted or edited here
 * @param original the hash of the file's bytes, which the project keeps
 */
public record DraftVersion(
        int number, @Nullable String file, @Nullable String original, String text, Instant at) {}
