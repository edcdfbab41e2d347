package app.plumbline.ui;

import static app.plumbline.ui.kit.Widgets.link;
import static app.plumbline.ui.kit.Widgets.prose;

import app.plumbline.model.Digest;
import app.plumbline.ui.kit.Dialogs;
import app.plumbline.ui.kit.Sheet;
import app.plumbline.ui.kit.Widgets;
import app.plumbline.workbench.Release;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;

/**
 * What happens after an unexpected error on any thread: it is logged once, and the user gets one dialog. A fault in
 * drawing recurs on every frame, and one cause often has many effects, so those that follow get only a notice.
 */
final class Faults {
    /** Held here, since the JDK drops a logger's handlers along with the logger. */
    private static final Logger EVERYTHING = Logger.getLogger("app.plumbline");

    private static final int CODE_LENGTH = 8;
    private static final int MOST_CODES = 1_000;
    private static final Duration QUIET = Duration.ofMinutes(1);

    private final Dialogs dialogs;
    private final ErrorLog log;
    private final Set<String> logged = ConcurrentHashMap.newKeySet();
    private final Set<String> shown = new HashSet<>();
    private Instant quietUntil = Instant.MIN;
    private Runnable restore = () -> {};

    Faults(Dialogs dialogs, Path logs) {
        this.dialogs = dialogs;
        this.log = new ErrorLog(logs);
    }

    Path logFile() {
        return log.file();
    }

    /** Takes whatever no thread catches, and has the work saved first. Call it on the window's thread. */
    void catchAll(Runnable save) {
        Thread.UncaughtExceptionHandler before = Thread.getDefaultUncaughtExceptionHandler();
        Thread.UncaughtExceptionHandler handler = (thread, fault) -> {
            // Logged here, in case the window's thread never gets to it.
            record(fault);
            Platform.runLater(() -> {
                save.run();
                dialogs.failure(fault);
            });
        };
        Thread.setDefaultUncaughtExceptionHandler(handler);
        Thread.currentThread().setUncaughtExceptionHandler(handler);
        EVERYTHING.addHandler(log);
        restore = () -> {
            Thread.setDefaultUncaughtExceptionHandler(before);
            EVERYTHING.removeHandler(log);
        };
    }

    void stop() {
        restore.run();
    }

    void report(Throwable fault) {
        String code = record(fault);
        if (shown.contains(code) || Instant.now().isBefore(quietUntil)) {
            dialogs.notice("Another error happened (code " + code + "). It is in the log.");
            return;
        }
        shown.add(code);
        quietUntil = Instant.MAX;
        String details =
                "Code " + code + "\n" + Release.name() + " on " + Release.platform() + "\n" + ErrorLog.trace(fault);
        dialogs.show(new Sheet(
                        "Something went wrong",
                        500,
                        prose(
                                (fault instanceof OutOfMemoryError ? "Plumbline ran out of memory. " : "")
                                        + "The last action did not finish. Your earlier edits and decisions are saved, and you can go on working."),
                        prose(
                                "If you report this, quote the code " + code + ". The details are in " + log.file()
                                        + ".",
                                "muted"),
                        link("Copy the details", () -> {
                            Widgets.copy(details);
                            dialogs.notice("Copied.");
                        }))
                .whenClosed(() -> quietUntil = Instant.now().plus(QUIET)));
    }

    /** The code is the same for the same fault in the same place, whatever its message. */
    String record(Throwable fault) {
        Throwable root = Stream.iterate(fault, Objects::nonNull, Throwable::getCause)
                .limit(20)
                .reduce(fault, (outer, inner) -> inner);
        String code = Digest.ofParts(List.of(
                        root.getClass().getName(),
                        Stream.of(root.getStackTrace())
                                .limit(8)
                                .map(frame -> frame.getClassName() + frame.getLineNumber())
                                .collect(Collectors.joining())))
                .substring(0, CODE_LENGTH);
        if (logged.size() < MOST_CODES && logged.add(code)) {
            EVERYTHING.log(Level.SEVERE, "Unexpected error " + code, fault);
        }
        return code;
    }
}
