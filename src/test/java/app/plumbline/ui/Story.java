package app.plumbline.ui;

/** An invented draft and its sources: one claim is right, one has a wrong figure, and one is in no source. */
final class Story {
    static final String DRAFT = """
            # Halden's year

            Halden employs 8,000 people [1]. Halden's revenue rose to $4.3 billion in 2024 [1].

            Halden opened a shipyard in Lisbon. Is that enough?

            [1] Halden annual report 2024.
            """;
    static final String REPORT = """
            # Halden annual report 2024

            Halden employs 8,000 people. Halden's revenue rose to $4,187 million in 2024.

            The board met in Oslo.
            """;
    static final String OLD_REPORT = """
            # Halden annual report 2023

            Halden's revenue rose to $3,900 million in 2023.
            """;

    private Story() {}
}
