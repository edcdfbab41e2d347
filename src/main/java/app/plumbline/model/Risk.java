package app.plumbline.model;

/** How unsafe it is to publish as it stands, from least to most. */
public enum Risk {
    LOW,
    MEDIUM,
    HIGH,
    CRITICAL
}
