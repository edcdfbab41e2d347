package app.plumbline.workbench.judges;

import java.util.List;

/**
 * A model on a Hugging Face-style hub, pinned to one revision and to the checksums of its files.
 *
 * @param bytes about how large its files are together
 */
public record HubModel(String repository, String revision, String licence, int bytes, List<Part> parts) {
    /** Moritz Laurer's model, in Xenova's 8-bit ONNX export. */
    static final HubModel RECOMMENDED = new HubModel(
            "Xenova/DeBERTa-v3-base-mnli-fever-anli",
            "72a1ce83a0144efaf828b3c3844320a61197a53d",
            "MIT",
            253_000_000,
            List.of(
                    new Part(
                            "onnx/model_quantized.onnx",
                            "ab9da76bb06054ea6b921560c1ecf5683a9e4d96f0ea73d78d3b4a8990aea882"),
                    new Part("tokenizer.json", "a86f883318afa11c8c10466f1bf4efaeb6ded28a52cbe57217a8fa0d0a2a87df"),
                    new Part("config.json", "4a5f8b1df58dba69e3588255c297e6ad1a70dc8b6312990959f3a3032c892738")));

    /** A file, by its path in the repository. */
    public record Part(String path, String sha256) {}

    public HubModel {
        parts = List.copyOf(parts);
    }

    public String name() {
        return repository.substring(repository.indexOf('/') + 1);
    }
}
