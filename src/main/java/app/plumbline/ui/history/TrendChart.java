package app.plumbline.ui.history;

import static app.plumbline.ui.kit.Widgets.column;
import static app.plumbline.ui.kit.Widgets.line;
import static app.plumbline.ui.kit.Widgets.prose;
import static app.plumbline.ui.kit.Widgets.rigid;
import static app.plumbline.ui.kit.Widgets.row;
import static app.plumbline.ui.kit.Widgets.styled;

import app.plumbline.history.CitationHistory;
import app.plumbline.history.Publication;
import app.plumbline.ui.kit.Words;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.chart.LineChart;
import javafx.scene.chart.NumberAxis;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Line;
import javafx.util.StringConverter;

/** A line for each model, month by month, with the user's publications marked across it. */
final class TrendChart extends LineChart<Number, Number> {
    private static final DateTimeFormatter MONTH = DateTimeFormatter.ofPattern("MMM yyyy", Locale.ENGLISH);
    /** The style sheet has this many shapes of point. */
    private static final int MOST_MODELS = 8;

    private static final int MOST_TICKS = 12;

    /** What the lines show. */
    enum Measure {
        ALL("All citations"),
        OWN("Citations of your domains"),
        SHARE("Your share of citations, %");

        private final String label;

        Measure(String label) {
            this.label = label;
        }

        String label() {
            return label;
        }

        double of(long citations, long own) {
            return switch (this) {
                case ALL -> (double) citations;
                case OWN -> (double) own;
                case SHARE -> citations == 0 ? 0 : 100.0 * own / citations;
            };
        }
    }

    private record Flag(double month, Line rule, Label number) {}

    private final List<Flag> flags = new ArrayList<>();

    private TrendChart(YearMonth first, long months, Measure measure) {
        // A month's point stands at its middle, so that a day of publication falls where it belongs beside it.
        super(new NumberAxis(-1, (double) months, Math.ceil((double) months / MOST_TICKS)), new NumberAxis());
        NumberAxis time = (NumberAxis) getXAxis();
        time.setMinorTickVisible(false);
        time.setTickLabelFormatter(new StringConverter<>() {
            @Override
            public String toString(Number month) {
                return month.longValue() < 0 || month.longValue() >= months
                        ? ""
                        : MONTH.format(first.plusMonths(month.longValue()));
            }

            @Override
            public Number fromString(String text) {
                throw new UnsupportedOperationException("An axis is not edited");
            }
        });
        ((NumberAxis) getYAxis()).setMinorTickVisible(false);
        setAnimated(false);
        setVerticalGridLinesVisible(false);
        setPrefHeight(300);
        setAccessibleText(measure.label() + " by month and model");
        getStyleClass().add("trend-chart");
    }

    static Node of(CitationHistory history, Measure measure) {
        if (history.months().isEmpty()) {
            return prose("No answer has a date, so there is no trend to draw.", "muted");
        }
        YearMonth first = history.months().get(0).month();
        long months =
                first.until(history.months().get(history.months().size() - 1).month(), ChronoUnit.MONTHS) + 1;
        var chart = new TrendChart(first, months, measure);
        Set<String> dated =
                history.months().stream().map(CitationHistory.ModelMonth::model).collect(Collectors.toSet());
        List<String> models = history.models().stream()
                .map(CitationHistory.ModelTotal::model)
                .filter(dated::contains)
                .toList();
        List<String> named = models.size() <= MOST_MODELS ? models : models.subList(0, MOST_MODELS - 1);
        for (String model : named) {
            chart.draw(
                    model,
                    history.months().stream().filter(month -> month.model().equals(model)),
                    first,
                    measure);
        }
        if (named.size() < models.size()) {
            chart.draw(
                    (models.size() - named.size()) + " other models",
                    history.months().stream().filter(month -> !named.contains(month.model())),
                    first,
                    measure);
        }
        chart.scale();
        VBox withKey = column(chart);
        int earlierOrLater = 0;
        for (Publication published : history.publications()) {
            LocalDate day = published.date();
            double month = first.until(YearMonth.from(day), ChronoUnit.MONTHS)
                    + (day.getDayOfMonth() - 0.5) / day.lengthOfMonth()
                    - 0.5;
            if (month < -1 || month > months) {
                earlierOrLater++;
            } else {
                withKey.getChildren()
                        .add(row(
                                rigid(chart.flag(month, published)),
                                rigid(line(day.toString(), "hint")),
                                line(published.title())));
            }
        }
        if (earlierOrLater > 0) {
            withKey.getChildren()
                    .add(prose("Outside these months: " + Words.count(earlierOrLater, "publication") + ".", "hint"));
        }
        return withKey;
    }

    private void draw(String name, Stream<CitationHistory.ModelMonth> counts, YearMonth first, Measure measure) {
        Map<YearMonth, List<CitationHistory.ModelMonth>> byMonth =
                counts.collect(Collectors.groupingBy(CitationHistory.ModelMonth::month));
        Series<Number, Number> series = new Series<>();
        series.setName(name);
        // A line runs from the model's first answer to its last: outside those it was not asked, which is not zero.
        long from = first.until(Collections.min(byMonth.keySet()), ChronoUnit.MONTHS);
        long to = first.until(Collections.max(byMonth.keySet()), ChronoUnit.MONTHS);
        for (long month = from; month <= to; month++) {
            List<CitationHistory.ModelMonth> parts = byMonth.getOrDefault(first.plusMonths(month), List.of());
            // With no answers there is no share, which is not a share of nothing.
            if (measure != Measure.SHARE || !parts.isEmpty()) {
                series.getData()
                        .add(new Data<>(
                                month,
                                measure.of(
                                        parts.stream()
                                                .mapToLong(CitationHistory.ModelMonth::citations)
                                                .sum(),
                                        parts.stream()
                                                .mapToLong(CitationHistory.ModelMonth::ownCitations)
                                                .sum())));
            }
        }
        getData().add(series);
        for (Data<Number, Number> point : series.getData()) {
            String words = String.format(
                    Locale.ENGLISH,
                    "%s, %s: %,.0f",
                    name,
                    MONTH.format(first.plusMonths(point.getXValue().longValue())),
                    point.getYValue().doubleValue());
            Tooltip.install(point.getNode(), new Tooltip(words));
            point.getNode().accessibleTextProperty().unbind();
            point.getNode().setAccessibleText(words);
        }
    }

    /** Counts get whole steps, and there is room above the highest. */
    private void scale() {
        double most = getData().stream()
                .flatMap(series -> series.getData().stream())
                .mapToDouble(point -> point.getYValue().doubleValue())
                .max()
                .orElse(0);
        double power = Math.pow(10, Math.floor(Math.log10(Math.max(1, most / 5))));
        double step = DoubleStream.of(1, 2, 5, 10)
                .map(each -> each * power)
                .filter(each -> most / each <= 5)
                .findFirst()
                .orElseThrow();
        NumberAxis counts = (NumberAxis) getYAxis();
        counts.setAutoRanging(false);
        counts.setTickUnit(step);
        counts.setUpperBound(step * (Math.floor(most / step) + 1));
    }

    /** Marks a publication, and gives the same number for the key. */
    private Label flag(double month, Publication published) {
        String number = String.valueOf(flags.size() + 1);
        var flag = new Flag(month, styled(new Line(), "publication-rule"), line(number, "key"));
        flag.number().setTooltip(new Tooltip(published.date() + " · " + published.title()));
        flags.add(flag);
        getPlotChildren().addAll(flag.rule(), flag.number());
        return line(number, "key");
    }

    @Override
    protected void layoutPlotChildren() {
        super.layoutPlotChildren();
        for (Flag flag : flags) {
            double x = Math.round(getXAxis().getDisplayPosition(flag.month())) + 0.5;
            flag.rule().setStartX(x);
            flag.rule().setEndX(x);
            flag.rule().setEndY(getYAxis().getHeight());
            flag.number().autosize();
            flag.number().relocate(x - flag.number().getWidth() / 2, 0);
        }
    }
}
