package app.plumbline.judge;

import app.plumbline.language.Figure;
import app.plumbline.language.Line;
import app.plumbline.language.Sentence;
import app.plumbline.language.Units;
import app.plumbline.model.Period;
import app.plumbline.model.Quantity;

/** A figure in the evidence, as a candidate for one claimed figure. */
record Stated(Figure figure, Line line, double affinity) {
    Quantity quantity() {
        return figure.quantity();
    }

    /** The amount as it compares with the claimed one. A cell that leaves its unit or scale unsaid takes the claim's. */
    Quantity against(Figure claimed, Sentence claim) {
        Quantity own = quantity();
        Quantity wanted = claimed.quantity();
        boolean magnitude = claimed.part() == Figure.Part.CHANGE
                || claim.has("loss(es)?|lost|deficit|used|outflows?|expenses?|costs?|negative");
        double factor = magnitude && own.value() * wanted.value() < 0 ? -1 : 1;
        String unit = own.unit();
        if (figure.cell() && own.value() != 0) {
            if (unit.isEmpty() && wanted.unit().equals(Units.PERCENT)) {
                if (Math.abs(own.value()) > 100) {
                    return own;
                }
                factor *= Math.abs(own.value()) <= 1 && Math.abs(wanted.value()) > 1 ? 100 : 1;
            } else if (!own.text().matches(".*(thousand|illion|%).*")
                    && wanted.text().matches("(?i).*(thousand|illion|\\d(bn|[mk])\\b).*")) {
                factor *=
                        Math.pow(1000, Math.max(0, Math.rint(Math.log10(Math.abs(wanted.value() / own.value())) / 3)));
            }
            unit = unit.isEmpty()
                    ? (wanted.unit().equals(Units.CLOCK) ? "" : wanted.unit())
                    : wanted.unit().isEmpty() && !unit.equals(Units.PERCENT) ? "" : unit;
        }
        return new Quantity(
                own.span(),
                own.text(),
                own.value() * factor,
                own.step() * Math.abs(factor),
                unit,
                own.bound(),
                own.upper());
    }

    /** Such as "$540 million (2023)". */
    String described() {
        Period period = figure.period();
        return quantity().text() + (period == null ? "" : " (" + period.text() + ")");
    }
}
