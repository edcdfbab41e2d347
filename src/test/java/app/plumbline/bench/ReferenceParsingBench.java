package app.plumbline.bench;

import app.plumbline.references.SharedData;
import app.plumbline.references.Spelling;
import app.plumbline.references.read.ReferenceParser;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Scores the parser on labelled strings. The rules were tuned on the even rows, so only those are ever printed
 * (name a field to see its misses); the odd rows are the measure.
 */
public final class ReferenceParsingBench {
    private ReferenceParsingBench() {}

    public static void main(String[] args) throws IOException {
        List<JsonNode> rows = SharedData.rows("parsed_references.jsonl");
        for (int half = 0; half < (args.length > 0 ? 1 : 2); half++) {
            System.out.print(half == 0 ? "tuned on:" : "held out:");
            for (String field : List.of("title", "year", "doi", "container", "pages")) {
                List<String> misses = new ArrayList<>();
                System.out.printf(" %s %.1f%%", field, 100 * share(rows, half, field, misses));
                if (List.of(args).contains(field)) {
                    misses.forEach(miss -> System.out.print("\n" + miss));
                    System.out.println();
                }
            }
            System.out.println();
        }
    }

    /** The share of one half's labelled values that are read exactly, apart from case, accents and punctuation. */
    public static double share(List<JsonNode> rows, int half, String field, List<String> misses) {
        int labelled = 0;
        for (int i = half; i < rows.size(); i += 2) {
            JsonNode row = rows.get(i);
            if (row.hasNonNull(field)) {
                labelled++;
                String found = SharedData.JSON
                        .valueToTree(ReferenceParser.parse(row.get("text").asText()))
                        .path(field)
                        .asText();
                if (!Spelling.key(found)
                        .equals(Spelling.key(Spelling.plain(row.get(field).asText())))) {
                    misses.add(row.get("text")
                                    .asText()
                                    .replace(
                                            row.get(field).asText(),
                                            "⟦" + row.get(field).asText() + "⟧")
                            + "\n   → " + found);
                }
            }
        }
        return 1 - (double) misses.size() / labelled;
    }
}
