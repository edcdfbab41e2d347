package app.plumbline.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import javafx.geometry.Rectangle2D;
import org.junit.jupiter.api.Test;

class PlacementTest {
    private static final Rectangle2D LAPTOP = new Rectangle2D(0, 25, 1280, 695);
    private static final Rectangle2D MONITOR = new Rectangle2D(-1920, 0, 1920, 1080);

    @Test
    void aWindowGoesBackToItsScreenOrToTheFirstIfThatIsGone() {
        var saved = Optional.of(new Rectangle2D(-1700, 100, 1500, 900));
        assertThat(Placement.fit(saved, List.of(LAPTOP, MONITOR))).isEqualTo(saved.get());
        assertThat(Placement.fit(saved, List.of(LAPTOP))).isEqualTo(LAPTOP);
        assertThat(Placement.fit(Optional.empty(), List.of(MONITOR))).isEqualTo(new Rectangle2D(-1680, 90, 1440, 900));
    }

    @Test
    void itIsAlwaysWhollyOnOneScreen() {
        Random random = new Random(10);
        for (int i = 0; i < 2_000; i++) {
            var saved = new Rectangle2D(
                    random.nextInt(-4000, 4000),
                    random.nextInt(-2000, 2000),
                    random.nextInt(4000),
                    random.nextInt(3000));
            Rectangle2D placed = Placement.fit(Optional.of(saved), List.of(LAPTOP, MONITOR));
            assertThat(LAPTOP.contains(placed) || MONITOR.contains(placed))
                    .as("%s", saved)
                    .isTrue();
            assertThat(placed.getWidth()).isGreaterThan(800);
        }
    }
}
