package app.plumbline.judge;

import app.plumbline.model.BadInputException;
import app.plumbline.model.Digest;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A Hugging Face-style model folder: config.json, tokenizer.json and an ONNX graph. */
sealed interface ModelFiles {
    InputStream open(String name) throws IOException;

    /** Names it in errors. */
    String describe();

    /** Changes with the weights, and is quick to tell. */
    String version();

    default JsonNode config() {
        try (InputStream in = open("config.json")) {
            return new ObjectMapper().readTree(in);
        } catch (IOException e) {
            throw new BadInputException(describe() + " has no readable config.json.", e);
        }
    }

    /** The model that ships inside the program. */
    record Bundled() implements ModelFiles {
        @Override
        public InputStream open(String name) throws IOException {
            InputStream in = ModelFiles.class.getResourceAsStream("model/" + name);
            if (in == null) {
                throw new IOException(name + " is missing from the installation");
            }
            return in;
        }

        @Override
        public String describe() {
            return "The built-in model";
        }

        @Override
        public String version() {
            return config().required("weights_sha256").asText().substring(0, 8);
        }
    }

    record Folder(Path folder) implements ModelFiles {
        /** Where exporters put the graph, the smallest first. */
        private static final List<String> GRAPHS = List.of("model_quantized.onnx", "model_int8.onnx", "model.onnx");

        @Override
        public InputStream open(String name) throws IOException {
            return Files.newInputStream(folder.resolve(name));
        }

        @Override
        public String describe() {
            return "The model folder " + folder;
        }

        @Override
        public String version() {
            try {
                return Digest.ofParts(List.of(
                                graph().toRealPath(),
                                Files.size(graph()),
                                Files.getLastModifiedTime(graph()),
                                config()))
                        .substring(0, 8);
            } catch (IOException e) {
                throw new BadInputException(describe() + " cannot be read.", e);
            }
        }

        Path graph() {
            return Stream.of(folder, folder.resolve("onnx"))
                    .flatMap(place -> GRAPHS.stream().map(place::resolve))
                    .filter(Files::isRegularFile)
                    .findFirst()
                    .orElseThrow(() -> new BadInputException(describe() + " has no model.onnx."));
        }
    }
}
