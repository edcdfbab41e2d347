package app.plumbline.bench;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Invented facts about invented places, in the few wordings of a long report, so that searches have many near misses. */
record Town(String name, int kind, int amount, int year) {
    private static final List<String> WORDINGS = List.of(
            "The depot at %s shipped %d crates of apples in %d.",
            "The clinic in %s treated %d patients in %d.",
            "%s council repaired %d street lamps in %d.",
            "The library at %s lent %d atlases in %d.",
            "The mill at %s employed %d people in %d.");

    static List<Town> many(int count) {
        var random = new Random(1);
        return IntStream.range(0, count)
                .mapToObj(n ->
                        new Town(name(n), n % WORDINGS.size(), 100 + random.nextInt(800), 2015 + random.nextInt(10)))
                .toList();
    }

    String fact() {
        return WORDINGS.get(kind).formatted(name, amount, year);
    }

    /** One claim in ten has a wrong figure. */
    String claim(int number) {
        return new Town(name, kind, amount + (number % 10 == 0 ? 77 : 0), year).fact();
    }

    private static String name(int number) {
        var name = new StringBuilder("Ka");
        for (int left = number, syllables = 0; left > 0 || syllables < 2; left /= 60, syllables++) {
            name.append("bdfglmnprstv".charAt(left % 12)).append("aeiou".charAt(left % 60 / 12));
        }
        return name + "by";
    }
}
