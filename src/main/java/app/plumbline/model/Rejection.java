package app.plumbline.model;

import java.util.List;

/** A passage that must not count, with a plain sentence saying why. */
public record Rejection(Passage passage, List<Reason> reasons, String explanation) {
    public Rejection {
        reasons = List.copyOf(reasons);
    }
}
