package app.plumbline.ui.history;

import static app.plumbline.ui.kit.Widgets.button;
import static app.plumbline.ui.kit.Widgets.choice;
import static app.plumbline.ui.kit.Widgets.emptyState;
import static app.plumbline.ui.kit.Widgets.growing;
import static app.plumbline.ui.kit.Widgets.line;
import static app.plumbline.ui.kit.Widgets.named;
import static app.plumbline.ui.kit.Widgets.prose;
import static app.plumbline.ui.kit.Widgets.row;
import static app.plumbline.ui.kit.Widgets.scrolling;
import static app.plumbline.ui.kit.Widgets.spacer;
import static app.plumbline.ui.kit.Widgets.styled;
import static app.plumbline.ui.kit.Widgets.textColumn;

import app.plumbline.history.CitationHistory;
import app.plumbline.ui.kit.Listings;
import app.plumbline.ui.kit.Words;
import app.plumbline.ui.shell.Page;
import app.plumbline.ui.shell.Shell;
import app.plumbline.workbench.Event;
import app.plumbline.workbench.Job;
import app.plumbline.workbench.history.Citations;
import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** What models cite, by month, domain and prompt. */
final class HistoryPage implements Page {
    static final String TITLE = "Citation history";

    private final Shell shell;
    private final Citations citations;
    private final Imports imports;
    private final ScrollPane trend = named("trend", scrolling(emptyState(Feather.CLOCK, "Counting citations…", "")));
    private final ComboBox<TrendChart.Measure> measure = named(
            "measure", choice(List.of(TrendChart.Measure.values()), TrendChart.Measure.ALL, TrendChart.Measure::label));
    private final TableView<CitationHistory.ModelTotal> models = fates(
            "cited-by",
            "Models",
            textColumn("Model", 300, CitationHistory.ModelTotal::model),
            CitationHistory.ModelTotal::citations);
    private final TableView<CitationHistory.Domain> domains = fates(
            "domains",
            "Domains",
            textColumn("Domain", 300, domain -> domain.domain() + (domain.own() ? " (yours)" : "")),
            CitationHistory.Domain::citations);
    private final TableView<CitationHistory.MissedPrompt> missed = Listings.table(
            "missed",
            "Missed prompts",
            "",
            List.of(
                    textColumn("Prompt", 480, CitationHistory.MissedPrompt::prompt),
                    textColumn("Cited instead", 400, prompt -> String.join(", ", prompt.domains())),
                    Listings.count("Answers", CitationHistory.MissedPrompt::answers)));
    private final TabPane tabs;
    private final VBox view;
    private final Runnable stopListening;
    private Optional<Job<CitationHistory>> counting = Optional.empty();
    private Optional<CitationHistory> shown = Optional.empty();

    HistoryPage(Shell shell) {
        this.shell = shell;
        citations = shell.session().citations();
        Tab importsTab = new Tab("Imports");
        String fates =
                "A citation holds up if its source supports the claim. Only answers checked in this project can say; imported records have no answer to check.";
        tabs = Listings.tabs(
                new Tab("Trend", trend),
                new Tab("Models", Listings.explained(fates, models)),
                new Tab("Domains", Listings.explained(fates, domains)),
                new Tab(
                        "Missed prompts",
                        Listings.explained("Prompts whose answers cite other domains and never yours.", missed)),
                importsTab);
        imports = new Imports(shell, () -> tabs.getSelectionModel().select(importsTab));
        importsTab.setContent(imports.view());
        measure.setAccessibleText("What the chart shows");
        measure.valueProperty().addListener((property, before, now) -> shown.ifPresent(this::show));
        view = new VBox(
                styled(
                        row(
                                line(TITLE, "strong"),
                                spacer(),
                                named("own-site", button("Your site…", this::editSite, Styles.FLAT)),
                                named("import-records", button("Import a file…", imports::importFile, Styles.FLAT)),
                                named("pull-records", button("Pull from an API…", imports::pull, Styles.FLAT))),
                        "page-bar"),
                tabs);
        stopListening = shell.project().onChange(HistoryPage::changesCounts, this::load);
        load();
    }

    Imports imports() {
        return imports;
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
        tabs.requestFocus();
    }

    @Override
    public void left() {
        stopListening.run();
        imports.close();
        counting.ifPresent(Job::cancel);
    }

    private static boolean changesCounts(Event event) {
        return event instanceof Event.CitationsChanged
                || event instanceof Event.ComparisonsChanged
                || event instanceof Event.LogAdded
                || (event instanceof Event.JobChanged changed
                        && changed.job().kind() == Job.Kind.AUDIT
                        && changed.job().state().finished());
    }

    private static <T> TableView<T> fates(
            String id, String name, TableColumn<T, String> first, Function<T, CitationHistory.Fates> fates) {
        return Listings.table(
                id,
                name,
                "Nothing is cited yet.",
                List.of(
                        first,
                        Listings.count("Citations", fates.andThen(CitationHistory.Fates::total)),
                        Listings.count("Hold up", fates.andThen(CitationHistory.Fates::supports)),
                        Listings.count("Decorative", fates.andThen(CitationHistory.Fates::decorative)),
                        Listings.count("Contradict", fates.andThen(CitationHistory.Fates::contradicts)),
                        Listings.count("Not checked", fates.andThen(CitationHistory.Fates::unchecked))));
    }

    private void load() {
        counting.ifPresent(Job::cancel);
        Job<CitationHistory> job = shell.session().jobs().submit("Counting citations", citations::history);
        counting = Optional.of(job);
        shell.background().follow(() -> job, this::show);
    }

    private void show(CitationHistory history) {
        shown = Optional.of(history);
        Listings.fill(models, history.models());
        Listings.fill(domains, history.domains());
        Listings.fill(missed, history.missedPrompts());
        boolean own = !history.ownDomains().isEmpty();
        missed.setPlaceholder(
                own
                        ? prose("There is none: wherever something is cited, you are too.", "muted")
                        : emptyState(
                                Feather.GLOBE,
                                "Which domains are yours?",
                                "Name them to see the prompts for which only others are cited.",
                                button("Your site…", this::editSite)));
        if (history.answers() == 0) {
            trend.setContent(emptyState(
                    Feather.TRENDING_UP,
                    "No citations yet",
                    "Add an agent's log to the project, import a file of citation records, or pull them from an API."));
            return;
        }
        CitationHistory.Fates all = history.citations();
        HBox tiles = new HBox(
                16,
                tile(
                        "Citations",
                        String.format(Locale.ENGLISH, "%,d", all.total()),
                        "in " + Words.count(history.answers(), "answer")),
                tile(
                        "Hold up",
                        all.checked() == 0 ? "–" : Words.percent((double) all.supports() / all.checked()),
                        "of " + Words.count(all.checked(), "checked citation")),
                tile(
                        "Yours",
                        own && all.total() > 0 ? Words.percent((double) history.ownCitations() / all.total()) : "–",
                        own ? String.join(", ", history.ownDomains()) : "Name your domains under “Your site”"),
                tile(
                        "Missed prompts",
                        own
                                ? String.format(
                                        Locale.ENGLISH,
                                        "%,d",
                                        history.missedPrompts().size())
                                : "–",
                        "cite others and never you"));
        measure.setVisible(own);
        VBox panel = styled(
                new VBox(
                        row(line("By month and model", "eyebrow"), spacer(), measure),
                        TrendChart.of(history, own ? measure.getValue() : TrendChart.Measure.ALL)),
                "panel");
        if (history.undated() > 0) {
            panel.getChildren()
                    .add(prose(
                            "Not in the chart: " + Words.count(history.undated(), "answer") + " without a date.",
                            "hint"));
        }
        trend.setContent(styled(new VBox(tiles, panel), "page-body"));
    }

    private static Node tile(String name, String value, String basis) {
        VBox tile =
                growing(styled(new VBox(line(name, "eyebrow"), line(value, "figure"), prose(basis, "hint")), "panel"));
        tile.setPrefWidth(100);
        return tile;
    }

    private void editSite() {
        shell.background().get(citations::site, site -> shell.dialogs().show(SiteSheet.of(shell, site)));
    }
}
