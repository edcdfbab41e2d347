package app.plumbline.model;

/** Text that was set aside as no claim, and why. */
public record Skipped(Span span, String text, Reason reason, String explanation) {}
