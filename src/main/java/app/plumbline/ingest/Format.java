package app.plumbline.ingest;

/** The formats that can be read. A file's own bytes decide which it is; its name only settles what they leave open. */
enum Format {
    MARKDOWN("text/markdown", "text"),
    TEXT("text/plain", "text"),
    JSON("application/json", "JSON");

    private final String mediaType;
    private final String title;

    Format(String mediaType, String title) {
        this.mediaType = mediaType;
        this.title = title;
    }

    String mediaType() {
        return mediaType;
    }

    String title() {
        return title;
    }

    Reader reader() {
        return this == JSON ? new JsonReader() : new MarkdownReader();
    }

    static Format of(Input input) {
        return JsonReader.opens(Decoding.opening(input.bytes()))
                ? JSON
                : input.extension().equals("md") ? MARKDOWN : TEXT;
    }
}
