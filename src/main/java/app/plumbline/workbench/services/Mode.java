package app.plumbline.workbench.services;

import app.plumbline.judge.llm.Scope;
import app.plumbline.model.BadInputException;
import java.util.Arrays;
import java.util.Locale;

/** How many claims a service is asked about. */
public enum Mode {
    FAST(Scope.NONE, "Fast: no claims"),
    BALANCED(Scope.UNCERTAIN_OR_CRITICAL, "Balanced: uncertain or critical claims"),
    DEEP(Scope.ALL, "Deep: all claims");

    private final Scope scope;
    private final String title;

    Mode(Scope scope, String title) {
        this.scope = scope;
        this.title = title;
    }

    public static Mode named(String name) {
        return Arrays.stream(values())
                .filter(mode -> mode.id().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "There is no mode \"" + name + "\"; the modes are fast, balanced and deep."));
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String title() {
        return title;
    }

    Scope scope() {
        return scope;
    }
}
