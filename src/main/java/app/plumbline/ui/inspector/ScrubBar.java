package app.plumbline.ui.inspector;

import static app.plumbline.ui.kit.Widgets.styled;

import app.plumbline.model.Scrub;
import app.plumbline.ui.kit.Look;
import app.plumbline.ui.kit.Words;
import javafx.scene.layout.Region;

/** Support without a citation (a ring) and with it (a dot), on a scale from 0 to 1. */
final class ScrubBar extends Region {
    private static final double KNOB = 10;
    private static final double LINE = 4;

    private final Region track = styled(new Region(), "track");
    private final Region gain = styled(new Region(), "gain");
    private final Region without = styled(new Region(), "without");
    private final Region with = styled(new Region(), "with");
    private final Scrub scrub;

    ScrubBar(Scrub scrub, Look look) {
        this.scrub = scrub;
        getStyleClass().addAll("scrub-bar", look.styleClass());
        getChildren().addAll(track, gain, without, with);
        setMinSize(60, KNOB);
        setPrefSize(120, KNOB);
        setMaxHeight(KNOB);
        setAccessibleText("Support is " + Words.score(scrub.p0()) + " without this citation and "
                + Words.score(scrub.p1()) + " with it");
    }

    @Override
    protected void layoutChildren() {
        double room = getWidth() - KNOB;
        double from = room * scrub.p0();
        double to = room * scrub.p1();
        double top = (KNOB - LINE) / 2;
        track.resizeRelocate(0, top, getWidth(), LINE);
        gain.resizeRelocate(Math.min(from, to) + KNOB / 2, top, Math.abs(to - from), LINE);
        without.resizeRelocate(from, 0, KNOB, KNOB);
        with.resizeRelocate(to, 0, KNOB, KNOB);
    }
}
