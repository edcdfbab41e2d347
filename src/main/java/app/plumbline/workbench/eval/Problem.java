package app.plumbline.workbench.eval;

import java.nio.file.Path;

/** A row that could not be read, or not checked in full. */
record Problem(int line, String message) {
    String in(Path file) {
        return file + ", line " + line + ": " + message;
    }
}
