package app.plumbline.agents;

import app.plumbline.model.Expectations.Call;
import app.plumbline.model.Expectations.Match;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Compares the calls that a run made with those expected of it. */
final class ToolCalls {
    private static final ObjectMapper JSON = new ObjectMapper();

    private ToolCalls() {}

    /** A sentence saying what differs, if anything does. */
    static Optional<String> difference(List<Call> expected, List<Call> made, Match match) {
        // For each call that was made, the expectation it serves.
        int[] serves = new int[made.size()];
        Arrays.fill(serves, -1);
        for (int wanted = 0; wanted < expected.size(); wanted++) {
            if (!assign(wanted, expected, made, serves, new BitSet())) {
                Call missing = expected.get(wanted);
                Optional<Call> near = IntStream.range(0, made.size())
                        .filter(i -> serves[i] < 0)
                        .mapToObj(made::get)
                        .filter(call -> call.name().equals(missing.name()))
                        .findFirst();
                return Optional.of("The call " + shown(missing) + " was expected, but "
                        + near.map(call -> shown(call) + " was made").orElse("not made") + ".");
            }
        }
        if (match != Match.SUBSET && made.size() > expected.size()) {
            return IntStream.range(0, made.size())
                    .filter(i -> serves[i] < 0)
                    .mapToObj(i -> "The call " + shown(made.get(i)) + " was not expected.")
                    .findFirst();
        }
        return IntStream.range(0, match == Match.EXACT ? made.size() : 0)
                .filter(i -> !fits(expected.get(i), made.get(i)))
                .mapToObj(i -> "Call " + (i + 1) + " should be " + shown(expected.get(i)) + ", but is "
                        + shown(made.get(i)) + ".")
                .findFirst();
    }

    /** Moves earlier expectations to other calls where that frees one, so that a loose one cannot take a strict one's call. */
    private static boolean assign(int wanted, List<Call> expected, List<Call> made, int[] serves, BitSet tried) {
        for (int i = 0; i < made.size(); i++) {
            if (!tried.get(i) && fits(expected.get(wanted), made.get(i))) {
                tried.set(i);
                if (serves[i] < 0 || assign(serves[i], expected, made, serves, tried)) {
                    serves[i] = wanted;
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean fits(Call expected, Call made) {
        return expected.name().equals(made.name())
                && (expected.arguments().isEmpty() || within(parsed(expected.arguments()), parsed(made.arguments())));
    }

    /** Members that the expectation leaves out may have any value. */
    private static boolean within(JsonNode expected, JsonNode given) {
        if (expected.isObject()) {
            return expected.properties().stream()
                    .allMatch(member -> within(member.getValue(), given.path(member.getKey())));
        }
        if (expected.isArray()) {
            return given.isArray()
                    && given.size() == expected.size()
                    && IntStream.range(0, given.size()).allMatch(i -> within(expected.get(i), given.get(i)));
        }
        return (expected.isNumber() && given.isNumber())
                ? expected.decimalValue().compareTo(given.decimalValue()) == 0
                : expected.equals(given);
    }

    private static JsonNode parsed(String arguments) {
        try {
            return JSON.reader()
                    .with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                    .readTree(arguments);
        } catch (JsonProcessingException plain) {
            return JSON.getNodeFactory().textNode(arguments);
        }
    }

    private static String shown(Call call) {
        return call.name() + "(" + call.arguments() + ")";
    }
}
