package app.plumbline.workbench.batch;

/** Hears how a batch is going, from any thread. */
public interface BatchListener {
    /** The share is from 0 to 1. */
    void progress(String activity, double share);

    /** A sentence for the user about something that was guessed or left out. */
    void warn(String sentence);
}
