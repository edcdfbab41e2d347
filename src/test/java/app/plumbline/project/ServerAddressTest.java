package app.plumbline.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.plumbline.model.BadInputException;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ServerAddressTest {
    @Test
    void anAddressReadsBackAsItWasWritten() {
        var random = new Random(7);
        for (int i = 0; i < 300; i++) {
            var address = new ServerAddress(
                    word(random),
                    List.of("db.example", "[::1]", "10.0.0.7").get(i % 3),
                    1 + random.nextInt(65_535),
                    word(random),
                    "p_" + i,
                    i % 2 == 0 ? "prefer" : "verify-full");
            assertThat(ServerAddress.parse(address.toString())).isEqualTo(address);
        }
    }

    @Test
    void theDriversFormIsTakenToo() {
        assertThat(ServerAddress.parse(" jdbc:postgresql://db.example/news?user=desk "))
                .isEqualTo(new ServerAddress("desk", "db.example", 5432, "news", "plumbline", "prefer"));
    }

    @ParameterizedTest
    @CsvSource({
        "postgresql://desk:hunter2@db.example/news, password",
        "postgresql://db.example/news?password=hunter2, password",
        "postgresql://db.example/news?socketFactory=hunter2, only the options",
        "postgresql://db.example/news?project=hunter2;x, small letters",
        "postgresql://db.example/news?sslmode=hunter2, sslmode",
        "postgresql://db.example, looks like",
        "https://db.example/news, looks like",
        "hunter2 db, looks like"
    })
    void aBadOneIsRefusedWithoutBeingQuoted(String text, String complaint) {
        assertThatThrownBy(() -> ServerAddress.parse(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(complaint)
                .hasMessageNotContaining("hunter2");
    }

    private static String word(Random random) {
        return random.ints(1 + random.nextInt(8), 0, 12)
                .mapToObj(n -> String.valueOf("ab é@:/?&+%#".charAt(n)))
                .collect(Collectors.joining());
    }
}
