package app.plumbline.ui.compare;

import static app.plumbline.ui.kit.Widgets.button;
import static app.plumbline.ui.kit.Widgets.choice;
import static app.plumbline.ui.kit.Widgets.emptyState;
import static app.plumbline.ui.kit.Widgets.growing;
import static app.plumbline.ui.kit.Widgets.line;
import static app.plumbline.ui.kit.Widgets.link;
import static app.plumbline.ui.kit.Widgets.named;
import static app.plumbline.ui.kit.Widgets.row;
import static app.plumbline.ui.kit.Widgets.scrolling;
import static app.plumbline.ui.kit.Widgets.spacer;
import static app.plumbline.ui.kit.Widgets.styled;
import static app.plumbline.ui.kit.Widgets.textColumn;

import app.plumbline.agents.compare.ModelComparison;
import app.plumbline.agents.compare.QuestionSummary;
import app.plumbline.agents.compare.Reputation;
import app.plumbline.agents.compare.Reputations;
import app.plumbline.agents.compare.Strategy;
import app.plumbline.model.Scrub;
import app.plumbline.ui.kit.Listings;
import app.plumbline.ui.kit.Look;
import app.plumbline.ui.kit.Words;
import app.plumbline.ui.shell.Banner;
import app.plumbline.ui.shell.Page;
import app.plumbline.ui.shell.Shell;
import app.plumbline.workbench.Event;
import app.plumbline.workbench.Settings;
import app.plumbline.workbench.compare.AgedFact;
import app.plumbline.workbench.compare.Comparisons;
import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TableView;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The project's questions with their answers, the reputation table and the settled facts. */
final class ComparePage implements Page {
    static final String TITLE = "Comparison";
    private static final String STRATEGY = "window.compare.strategy";
    private static final int QUESTIONS_SHOWN = 5;

    private final Shell shell;
    private final Comparisons comparisons;
    private final ComboBox<Strategy> strategy;
    private final TableView<QuestionSummary> questions = Listings.table(
            "questions",
            "Questions",
            "",
            List.of(
                    textColumn("Question", 600, question -> Words.oneLine(question.query())),
                    textColumn(
                            "Best score calls for",
                            160,
                            question -> question.action() == null ? "Not compared yet" : Words.of(question.action())),
                    textColumn(
                            "Warning",
                            200,
                            question -> question.consensusHallucination() ? "Consensus hallucination" : "")));
    private final TableView<Standing> reputation = Listings.table(
            "reputation",
            "Reputation",
            "Compare some answers, and each model's record will be kept here.",
            List.of(
                    textColumn("Model", 200, row -> row.counts().model()),
                    textColumn(
                            "Domain",
                            160,
                            row -> Objects.requireNonNullElse(row.counts().domain(), "All domains")),
                    Listings.count("Answers", row -> row.counts().answers()),
                    Listings.count("Supported", row -> row.counts().supported()),
                    Listings.count("Contradicted", row -> row.counts().contradicted()),
                    Listings.count("Hallucinations", row -> row.counts().hallucinations()),
                    Listings.figure("Reliability", Standing::reliability, Words::percent)));
    private final TableView<AgedFact> facts = Listings.table(
            "facts",
            "Settled facts",
            "An answer that the sources back in full will be listed here.",
            List.of(
                    textColumn(
                            "Fact",
                            460,
                            aged -> (aged.stale() ? "Out of date: " : "")
                                    + Words.oneLine(aged.fact().statement())),
                    textColumn(
                            "Sources",
                            200,
                            aged -> String.join(", ", aged.fact().sources())),
                    Listings.figure(
                            "Settled",
                            aged -> LocalDate.ofInstant(aged.fact().settled(), java.time.ZoneId.systemDefault()),
                            LocalDate::toString),
                    Listings.figure("When settled", aged -> aged.fact().confidence(), Words::percent),
                    Listings.figure("Today", AgedFact::confidence, Words::percent)));
    private final ScrollPane answers = named("answers-compared", growing(scrolling(new Region())));
    private final VBox banner = new VBox();
    private final Tab answersTab = new Tab("Answers");
    private final Node withQuestions = new VBox(styled(questions, "question-list"), answers);
    private final VBox view;
    private final Runnable stopListening;
    private long chosen;

    private record Standing(Reputation counts, double reliability) {}

    private record Loaded(
            List<QuestionSummary> questions, List<Standing> reputation, List<AgedFact> facts, int stale) {}

    ComparePage(Shell shell) {
        this.shell = shell;
        comparisons = shell.session().comparisons();
        Settings settings = shell.services().workbench().settings();
        Strategy saved = Stream.of(Strategy.values())
                .filter(each -> settings.get(STRATEGY).equals(Optional.of(each.name())))
                .findFirst()
                .orElse(Strategy.SCORE);
        strategy = named("strategy", choice(List.of(Strategy.values()), saved, Strategy::label));
        strategy.setAccessibleText("How the winner is picked");
        strategy.valueProperty()
                .addListener((property, before, now) ->
                        shell.background().run(() -> settings.put(STRATEGY, now.name()), this::showChosen));
        VBox.setVgrow(questions, Priority.NEVER);
        questions.setMinHeight(Region.USE_PREF_SIZE);
        questions.getSelectionModel().selectedItemProperty().addListener((property, before, now) -> {
            if (now != null) {
                chosen = now.number();
                showChosen();
            }
        });
        view = new VBox(
                styled(
                        row(
                                line("Several models, one question", "strong"),
                                spacer(),
                                line("Pick the winner by", "muted"),
                                strategy,
                                named("add-questions", button("Add questions…", this::addQuestions, Styles.FLAT))),
                        "page-bar"),
                banner,
                Listings.tabs(
                        answersTab,
                        new Tab(
                                "Reputation",
                                Listings.explained(
                                        "Only sources move a record, never a vote. Reliability starts at 50%. Hallucinations counts the consensus hallucinations that a model joined.",
                                        reputation)),
                        new Tab(
                                "Settled facts",
                                Listings.explained(
                                        "Answers that the sources backed in full. Their confidence decays with age, at the profile's recency half-life.",
                                        facts))));
        stopListening = shell.project()
                .onChange(
                        event -> event instanceof Event.ComparisonsChanged
                                || event instanceof Event.SourcesChanged
                                || event instanceof Event.PolicyChanged,
                        this::load);
        load();
    }

    void addQuestions() {
        List<Path> files = shell.dialogs().files().openMany("Choose files of several models' answers");
        if (!files.isEmpty()) {
            shell.background().follow(() -> comparisons.importFiles(files), numbers -> {
                chosen = numbers.get(0);
                load();
            });
        }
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
        (questions.getScene() == null ? strategy : questions).requestFocus();
    }

    @Override
    public void left() {
        stopListening.run();
    }

    private void load() {
        shell.background()
                .get(
                        () -> {
                            Reputations records = comparisons.reputations();
                            return new Loaded(
                                    comparisons.list(),
                                    records.table().stream()
                                            .map(row -> new Standing(row, records.reliabilityOf(row)))
                                            .toList(),
                                    comparisons.facts(),
                                    comparisons.stale().size());
                        },
                        this::show);
    }

    private void show(Loaded loaded) {
        long keep = chosen;
        questions.getSelectionModel().clearSelection();
        Listings.fill(questions, loaded.questions());
        Listings.fill(reputation, loaded.reputation());
        Listings.fill(facts, loaded.facts());
        questions.setPrefHeight(30
                + questions.getFixedCellSize()
                        * Math.min(QUESTIONS_SHOWN, loaded.questions().size()));
        loaded.questions().stream()
                .filter(question -> question.number() == keep)
                .findFirst()
                .or(() -> loaded.questions().stream().findFirst())
                .ifPresent(questions.getSelectionModel()::select);
        answersTab.setContent(
                !loaded.questions().isEmpty()
                        ? withQuestions
                        : emptyState(
                                Feather.COLUMNS,
                                "No questions yet",
                                "Add a JSON file in which several models answer one question: {query, outputs: [{model, claim, confidence, cited_sources}]}.",
                                button("Add questions…", this::addQuestions, Styles.ACCENT)));
        banner.getChildren().clear();
        if (loaded.stale() > 0) {
            banner.getChildren()
                    .add(Banner.of(
                            Look.NOT_FOUND,
                            Words.count(loaded.stale(), "question")
                                    + " still to compare under the present sources and policy.",
                            named(
                                    "compare-again",
                                    link(
                                            "Compare now",
                                            () -> shell.background().follow(comparisons::bringUpToDate, done -> {})))));
        }
    }

    private void showChosen() {
        long number = chosen;
        shell.background()
                .get(
                        () -> comparisons.find(number),
                        found -> answers.setContent(found.map(comparison -> AnswerCards.of(
                                        comparison,
                                        comparison.choice(strategy.getValue()),
                                        actions(number, comparison)))
                                .orElseGet(() -> emptyState(
                                        Feather.CLOCK, "Not compared yet", "Its answers will appear here."))));
    }

    private List<Button> actions(long number, ModelComparison comparison) {
        Button remove = named(
                "remove-question",
                link(
                        "Remove…",
                        () -> shell.dialogs()
                                .confirm(
                                        "Remove this question?",
                                        "Its answers will no longer count in the models' records, and a fact that it settled will go.",
                                        "Remove",
                                        () -> shell.background().run(() -> comparisons.remove(number)))));
        boolean unread = comparison.answers().stream()
                .flatMap(answer -> answer.citations().stream())
                .anyMatch(cited -> cited.url() != null && cited.finding() == Scrub.Finding.UNAVAILABLE);
        return unread
                ? List.of(
                        link(
                                "Fetch cited links",
                                () -> shell.background().follow(() -> comparisons.fetchLinks(number), done -> {})),
                        remove)
                : List.of(remove);
    }
}
