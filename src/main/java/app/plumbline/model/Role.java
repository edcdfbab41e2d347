package app.plumbline.model;

/** What an admitted passage does for a claim. */
public enum Role {
    SUPPORTING,
    CONTRADICTING,
    BACKGROUND
}
