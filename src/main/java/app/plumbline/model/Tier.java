package app.plumbline.model;

/** How close a source stands to the facts it reports. */
public enum Tier {
    PRIMARY,
    SECONDARY,
    TERTIARY
}
