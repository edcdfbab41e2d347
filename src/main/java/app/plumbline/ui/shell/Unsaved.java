package app.plumbline.ui.shell;

/** Input outside the draft that is written only when the user says so, and that closing the project would lose. */
public interface Unsaved {
    /** Goes on at once if nothing would be lost, and otherwise once the user has saved or discarded it. */
    void settle(Runnable then);
}
