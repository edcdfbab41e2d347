package app.plumbline.ui.kit;

import app.plumbline.model.Decision;
import app.plumbline.model.Doubt;
import app.plumbline.model.Verdict;
import java.util.Collections;
import java.util.Set;
import javafx.scene.control.Label;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** How a claim's standing is shown: always an icon and a word as well as a colour. */
public enum Look {
    CONTRADICTED("contradicted", Verdict.CONTRADICTED.label(), Feather.X_CIRCLE),
    MIXED("mixed", Verdict.MIXED.label(), Feather.SHUFFLE),
    DISPUTED("mixed", "Disputed", Feather.USERS),
    UNCHECKED("unchecked", "Could not check", Feather.SLASH),
    NOT_FOUND("not-found", Verdict.INSUFFICIENT.label(), Feather.HELP_CIRCLE),
    INCONSISTENT("inconsistent", Doubt.INCONSISTENT.label(), Feather.ALERT_TRIANGLE),
    WEAK("weak", Doubt.WEAK.label(), Feather.ALERT_CIRCLE),
    CITATION("citation", "Check citation", Feather.LINK),
    SUPPORTED("supported", Verdict.SUPPORTED.label(), Feather.CHECK_CIRCLE),
    PENDING("pending", "Not checked yet", Feather.CLOCK),
    SET_ASIDE("set-aside", "Set aside", Feather.MINUS_CIRCLE);

    private static final Set<String> CITATION_RULES = Set.of("decorative-citation", "cited-source-unavailable");

    private final String name;
    private final String word;
    private final Feather icon;

    Look(String name, String word, Feather icon) {
        this.name = name;
        this.word = word;
        this.icon = icon;
    }

    /** For a decision that a person has accepted, which settles any doubt. */
    public static Look accepted(Decision decision) {
        return decision.couldNotCheck() ? UNCHECKED : of(decision.verdict());
    }

    /** Support that is in doubt, or that comes from elsewhere than the citation says, is not plain green. */
    public static Look of(Decision decision) {
        return Doubt.of(decision)
                .map(doubt -> doubt == Doubt.WEAK ? WEAK : INCONSISTENT)
                .orElseGet(() -> decision.verdict() == Verdict.SUPPORTED
                                && !Collections.disjoint(decision.rules(), CITATION_RULES)
                        ? CITATION
                        : accepted(decision));
    }

    public static Look of(Verdict verdict) {
        return switch (verdict) {
            case SUPPORTED -> SUPPORTED;
            case CONTRADICTED -> CONTRADICTED;
            case MIXED -> MIXED;
            case INSUFFICIENT -> NOT_FOUND;
        };
    }

    public String word() {
        return word;
    }

    /** The class that sets this look's ink and tints in the style sheet. */
    public String styleClass() {
        return "look-" + name;
    }

    /** Whether it asks for a person's attention. */
    public boolean isProblem() {
        return compareTo(SUPPORTED) < 0;
    }

    public Label badge() {
        return badge(word);
    }

    /** The icon and colour, with other words. */
    public Label badge(String words) {
        return Widgets.styled(new Label(words, new FontIcon(icon)), "badge", styleClass());
    }
}
