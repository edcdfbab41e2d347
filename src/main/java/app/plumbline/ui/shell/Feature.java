package app.plumbline.ui.shell;

/** One part of the window. It is installed afresh for each project that opens; the list is in {@code ui.Features}. */
public interface Feature {
    void install(Shell shell);
}
