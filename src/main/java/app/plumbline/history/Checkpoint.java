package app.plumbline.history;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Where a pull goes on.
 *
 * @param window the first day of the window being read
 * @param offset how many rows this pass over the window has been sent, repeats included
 * @param stated the total that the API last gave for the window
 * @param pass how often the window has been started again
 */
record Checkpoint(
        LocalDate window,
        @Nullable String cursor,
        long offset,
        @Nullable Long stated,
        int pass) {
    static Checkpoint startOf(LocalDate window) {
        return new Checkpoint(window, null, 0, null, 0);
    }

    Checkpoint again() {
        return new Checkpoint(window, null, 0, stated, pass + 1);
    }
}
