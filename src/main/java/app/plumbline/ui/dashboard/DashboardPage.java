package app.plumbline.ui.dashboard;

import static app.plumbline.ui.kit.Widgets.emptyState;
import static app.plumbline.ui.kit.Widgets.growing;
import static app.plumbline.ui.kit.Widgets.line;
import static app.plumbline.ui.kit.Widgets.named;
import static app.plumbline.ui.kit.Widgets.prose;
import static app.plumbline.ui.kit.Widgets.row;
import static app.plumbline.ui.kit.Widgets.scrolling;
import static app.plumbline.ui.kit.Widgets.shownWhen;
import static app.plumbline.ui.kit.Widgets.spacer;
import static app.plumbline.ui.kit.Widgets.styled;
import static app.plumbline.ui.kit.Widgets.watch;

import app.plumbline.model.Action;
import app.plumbline.model.Reason;
import app.plumbline.model.Verdict;
import app.plumbline.review.Figures;
import app.plumbline.review.ReviewedClaim;
import app.plumbline.ui.kit.Look;
import app.plumbline.ui.kit.Words;
import app.plumbline.ui.shell.Page;
import app.plumbline.ui.shell.Shell;
import app.plumbline.workbench.Event;
import app.plumbline.workbench.Session;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The figures of the whole project or of the open draft, kept up to date while they show. */
final class DashboardPage implements Page {
    static final String TITLE = "Dashboard";
    private static final String NONE_YET = "–";

    private final Shell shell;
    private final CheckBox onlyOpenDraft = new CheckBox("Only the open draft");
    private final ScrollPane body = named("dashboard", growing(scrolling(new Region())));
    private final VBox view;
    private final Runnable stopListening;

    DashboardPage(Shell shell) {
        this.shell = shell;
        view = new VBox(
                styled(row(line(TITLE, "strong"), spacer(), shownWhen(shell.hasDraft(), onlyOpenDraft)), "page-bar"),
                body);
        stopListening = shell.project()
                .onChange(
                        event -> event instanceof Event.DraftChanged || event instanceof Event.DraftsChanged,
                        this::load);
        watch(onlyOpenDraft.selectedProperty(), only -> load());
    }

    @Override
    public String key() {
        return TITLE;
    }

    @Override
    public Node view() {
        return view;
    }

    @Override
    public void focus() {
        body.requestFocus();
    }

    @Override
    public void left() {
        stopListening.run();
    }

    private void load() {
        long only = onlyOpenDraft.isSelected() ? shell.draft().draft().id() : 0;
        Session session = shell.session();
        shell.background()
                .get(
                        () -> only == 0
                                ? session.figures()
                                : session.drafts().summary(only).figures(),
                        figures -> body.setContent(draw(figures)));
    }

    private static Node draw(Figures figures) {
        if (figures.claims() == 0) {
            return emptyState(
                    Feather.BAR_CHART_2,
                    "Nothing to count yet",
                    "Add a draft and its sources, and its figures will appear here.");
        }
        long overridden = figures.count(ReviewedClaim.Status.OVERRIDDEN);
        Node tiles = evenly(
                tile("Open flags", String.valueOf(figures.openFlags()), "of " + Words.count(figures.claims(), "claim")),
                tile(
                        "Decorative citations",
                        String.valueOf(figures.decorative()),
                        "of " + Words.count(figures.citations(), "citation")),
                tile(
                        "Override rate",
                        rate(figures.overrideRate()),
                        overridden + " of "
                                + Words.count(overridden + figures.count(ReviewedClaim.Status.ACCEPTED), "decision")),
                tile(
                        "False-safe rate",
                        rate(figures.falseSafeRate()),
                        figures.falseSafe() + " of " + figures.supportedDecided()
                                + " supported claims overturned on review"),
                tile(
                        "Time per claim",
                        figures.p95()
                                .map(time -> time.toSeconds() == 0
                                        ? time.toMillis() + " ms"
                                        : time.toMillis() / 1000.0 + " s")
                                .orElse(NONE_YET),
                        "95th percentile"));
        List<Bars.Bar> verdicts = new ArrayList<>();
        for (Verdict verdict : Verdict.values()) {
            verdicts.add(Bars.Bar.of(
                    Look.of(verdict),
                    figures.count(verdict) - (verdict == Verdict.INSUFFICIENT ? figures.couldNotCheck() : 0)));
        }
        verdicts.add(Bars.Bar.of(Look.UNCHECKED, figures.couldNotCheck()));
        List<Bars.Bar> rejections = figures.rejections().entrySet().stream()
                .sorted(Map.Entry.<Reason, Long>comparingByValue().reversed())
                .map(reason -> Bars.Bar.of(reason.getKey().label(), reason.getValue()))
                .toList();
        return styled(
                new VBox(
                        tiles,
                        evenly(
                                Bars.chart("The machine's verdicts", verdicts),
                                Bars.chart(
                                        "Actions the policy calls for",
                                        Stream.of(Action.values())
                                                .map(action -> Bars.Bar.of(
                                                        Words.of(action),
                                                        figures.actions().getOrDefault(action, 0L)))
                                                .toList())),
                        evenly(
                                Bars.chart(
                                        "Review",
                                        Stream.of(ReviewedClaim.Status.values())
                                                .filter(status -> figures.count(status) > 0)
                                                .map(status -> Bars.Bar.of(status.label(), figures.count(status)))
                                                .toList()),
                                Bars.chart("Why passages were rejected", rejections))),
                "page-body");
    }

    private static String rate(OptionalDouble share) {
        return share.isPresent() ? Words.percent(share.getAsDouble()) : NONE_YET;
    }

    private static Region tile(String name, String value, String basis) {
        VBox tile = styled(new VBox(line(name, "eyebrow"), line(value, "figure"), prose(basis, "hint")), "panel");
        tile.setAccessibleText(name + ": " + value + ", " + basis);
        return tile;
    }

    private static Node evenly(Region... parts) {
        Stream.of(parts).forEach(part -> {
            growing(part).setPrefWidth(100);
            part.setMinWidth(0);
        });
        return new HBox(16, parts);
    }
}
