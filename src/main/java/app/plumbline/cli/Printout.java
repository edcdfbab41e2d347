package app.plumbline.cli;

import app.plumbline.model.BadInputException;
import app.plumbline.report.ExportOptions;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lines and tables for a terminal, in which other people's text cannot move the cursor or forge a line. */
final class Printout {
    private static final Pattern UNSAFE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]+");
    private static final ObjectMapper JSON = JsonMapper.builder()
            .addModule(new JavaTimeModule())
            .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
            .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .build();

    private final StringBuilder text = new StringBuilder();

    static boolean wantsJson(String format) {
        if (!format.matches("(?i)text|json")) {
            throw new BadInputException("There is no format \"" + format + "\" here; use text or json.");
        }
        return format.equalsIgnoreCase("json");
    }

    static ObjectNode report(String schema) {
        return JSON.createObjectNode().put("schema", schema);
    }

    /** A record's components under their names in snake case. */
    static ObjectNode json(Record value) {
        return JSON.valueToTree(value);
    }

    static String number(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    static String score(double value) {
        return String.format(Locale.ROOT, "%.2f", value);
    }

    static String words(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    void line(String line) {
        text.append(UNSAFE.matcher(line).replaceAll(" ").stripTrailing()).append('\n');
    }

    void heading(String title) {
        text.append(text.isEmpty() ? "" : "\n");
        line(title);
    }

    /** Figures stand to the right of their columns. */
    void table(List<String> header, Stream<List<String>> body) {
        List<List<String>> rows = Stream.concat(Stream.of(header), body).toList();
        List<String> formats = IntStream.range(0, header.size())
                .mapToObj(column ->
                        (rows.stream().skip(1).allMatch(row -> row.get(column).matches("[\\d.,–]+")) ? "  %" : "  %-")
                                + Math.max(
                                        1,
                                        rows.stream()
                                                .mapToInt(row -> row.get(column).length())
                                                .max()
                                                .orElse(0)) + "s")
                .toList();
        rows.forEach(row -> line(String.format(Locale.ROOT, String.join("", formats), row.toArray())));
    }

    @Override
    public String toString() {
        return text.toString();
    }

    /** As wide and as colourful as the screen, if that is where the report goes. */
    static ExportOptions options(Terminal terminal, boolean toFile, boolean verbose, int tokenBudget) {
        Terminal.Screens screens = terminal.screens();
        boolean shown = !toFile && screens.out() > 0;
        return new ExportOptions(
                shown ? screens.out() : ExportOptions.DEFAULT_WIDTH,
                shown && screens.colour(),
                verbose,
                tokenBudget,
                toFile);
    }
}
