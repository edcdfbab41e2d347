package app.plumbline.model;

/** What to do with a claim or a document, from mildest to strictest. */
public enum Action {
    SHOW,
    SHOW_WITH_WARNING,
    EDIT_SUGGESTED,
    HUMAN_REVIEW,
    BLOCK
}
