package app.plumbline.workbench.services;

import app.plumbline.judge.llm.LanguageJudge;
import app.plumbline.judge.llm.Provider;
import app.plumbline.judge.llm.Webcite;
import app.plumbline.model.ClaimResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What second opinions on some claims would cost in each mode, with no reply kept and none asked for twice. */
public final class Estimate {
    public static final List<String> HEADINGS = List.of("Service", "Mode", "Claims", "Calls", "Cost", "Cap");

    private final List<Line> lines = new ArrayList<>();

    private static final class Line {
        final Setup setup;
        final Mode mode;
        final long spent;
        long claims;
        long calls;
        long cost;

        Line(Setup setup, Mode mode, long spent) {
            this.setup = setup;
            this.mode = mode;
            this.spent = spent;
        }

        List<String> cells() {
            long cap = setup.number(Setup.Field.CAP, 0);
            long left = Math.max(0, cap - spent);
            return List.of(
                    setup.kind().title(),
                    mode.id() + (mode == setup.mode() ? " (on)" : ""),
                    UsageRow.figure(claims),
                    UsageRow.figure(calls),
                    UsageRow.figure(cost) + " " + setup.kind().unit(),
                    cap == 0 ? "none" : (cost > left ? "over: " : "") + UsageRow.figure(left) + " left");
        }
    }

    Estimate(Setup model, Setup webcite, List<UsageRow> usage) {
        for (Setup setup : List.of(model, webcite)) {
            long spent = usage.stream()
                    .filter(row -> row.service().equals(setup.kind().title()))
                    .mapToLong(UsageRow::spent)
                    .sum();
            lines.add(new Line(setup, Mode.BALANCED, spent));
            lines.add(new Line(setup, Mode.DEEP, spent));
        }
    }

    public void add(ClaimResult result) {
        for (Line line : lines) {
            if (line.mode.scope().takes(result)) {
                List<Integer> calls = line.setup.kind() == Setup.Kind.WEBCITE
                        ? List.of(Webcite.CREDITS_PER_CALL)
                        : LanguageJudge.calls(result, line.setup.provider().equals(Optional.of(Provider.MINICHECK)));
                line.claims += calls.isEmpty() ? 0 : 1;
                line.calls += calls.size();
                line.cost += calls.stream().mapToLong(Integer::longValue).sum();
            }
        }
    }

    /** In the order of the headings. */
    public List<List<String>> rows() {
        return lines.stream().map(Line::cells).toList();
    }
}
