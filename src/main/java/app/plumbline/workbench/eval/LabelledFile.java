package app.plumbline.workbench.eval;

import app.plumbline.model.BadInputException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A file of labelled rows, and a copy of it as native records. The copy has one record for each line of the file, so
 * that results pair up with rows by position, and the reader's errors name the right line.
 *
 * @param rows by line
 */
record LabelledFile(Path file, Path records, Map<Integer, LabelledRow> rows, List<Problem> problems) {
    private static final ObjectMapper JSON = new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    /** The copy is made in the given folder. */
    static LabelledFile read(Path file, Path folder) {
        if (!Files.exists(file) || Files.isDirectory(file)) {
            throw new BadInputException(
                    file + (Files.exists(file) ? " is a folder: name the files in it." : " does not exist."));
        }
        String name = String.valueOf(file.getFileName());
        var read = new LabelledFile(
                file,
                folder.resolve(name.endsWith(".jsonl") ? name : name + ".jsonl"),
                new HashMap<>(),
                new ArrayList<>());
        // Latin-1 passes the bytes on as they are, so that bad UTF-8 costs one row and not the file.
        try (BufferedReader in = Files.newBufferedReader(file, StandardCharsets.ISO_8859_1);
                OutputStream out = new BufferedOutputStream(Files.newOutputStream(read.records))) {
            int number = 0;
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                out.write(JSON.writeValueAsBytes(read.add(++number, line)));
                out.write('\n');
            }
        } catch (IOException e) {
            throw new BadInputException(file + " cannot be read.", e);
        }
        if (read.rows.isEmpty()) {
            throw new BadInputException(
                    read.problems.isEmpty()
                            ? file + " is empty: it has no rows."
                            : file + " has no row that can be used. Line "
                                    + read.problems.get(0).line() + ": "
                                    + read.problems.get(0).message());
        }
        return read;
    }

    private JsonNode add(int number, String line) {
        ObjectNode record = JSON.createObjectNode().put("id", "none");
        if (line.isBlank()) {
            return record;
        }
        try {
            JsonNode given = JSON.readTree(line.getBytes(StandardCharsets.ISO_8859_1));
            LabelledRow row = LabelledRow.of(number, given);
            rows.put(number, row);
            record.put("id", row.id()).put("answer", row.text());
            record.set("query", given.get("query"));
            record.set("sources", given.get("sources"));
        } catch (IOException e) {
            problems.add(new Problem(number, "it is not valid JSON, so the row is left out."));
        } catch (BadInputException e) {
            problems.add(new Problem(number, e.getMessage() + ", so the row is left out."));
        }
        return record;
    }
}
