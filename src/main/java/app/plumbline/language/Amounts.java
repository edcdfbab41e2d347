package app.plumbline.language;

import app.plumbline.model.Quantity;
import app.plumbline.model.Quantity.Bound;
import java.util.Set;

/** Compares a claimed quantity with a stated one. There is no flat tolerance: only rounding, bounds and estimates. */
public final class Amounts {
    /** How far "about" and "nearly" reach, as a share of the figure. */
    private static final double ESTIMATE = 0.1;

    public enum Relation {
        AGREES,
        CONFLICTS,
        /** The claim may be true, but says more than the source does. */
        OVERSTATES
    }

    private Amounts() {}

    public static boolean comparable(Quantity a, Quantity b) {
        return Units.dimension(a.unit()).equals(Units.dimension(b.unit()));
    }

    /** Whether the source states the claimed quantity, in any spelling or unit. */
    public static boolean agree(Quantity claimed, Quantity stated) {
        return comparable(claimed, stated) && relate(claimed, stated) == Relation.AGREES;
    }

    public static Relation relate(Quantity claimed, Quantity stated) {
        if (differentCurrencies(claimed, stated) || differentShares(claimed, stated)) {
            return Relation.CONFLICTS;
        }
        double value = inUnitOf(claimed, stated, stated.value());
        double coarse = Math.abs(inUnitOf(claimed, stated, stated.value() + stated.step()) - value);
        double step = claimed.unit().equals(stated.unit()) || stated.unit().isEmpty()
                ? claimed.step()
                : Math.max(claimed.step(), roundness(claimed.value()));
        // Half a million does round to one, but nobody may call it a million.
        boolean same = near(claimed.value(), value, step) && Math.abs(claimed.value()) <= 1.5 * Math.abs(value);
        if (stated.upper() != null) {
            return againstRange(claimed, value, inUnitOf(claimed, stated, stated.upper()), step);
        }
        if (claimed.upper() != null) {
            return claimed.value() <= value && value <= claimed.upper() ? Relation.AGREES : Relation.CONFLICTS;
        }
        int side = side(claimed.bound());
        int statedSide = side(stated.bound());
        double beyond = near(claimed.value(), value, Math.abs(value) * 1e-9) ? 0 : Math.signum(value - claimed.value());
        if (side != 0) {
            if (statedSide == -side) {
                return beyond == side ? Relation.OVERSTATES : Relation.CONFLICTS;
            }
            boolean inclusive = claimed.bound() == Bound.AT_LEAST
                    || claimed.bound() == Bound.AT_MOST
                    || statedSide == side
                    || (side < 0 && stated.bound() == Bound.NEARLY);
            // "Up to" gives the limit itself, so a much lower limit does not bear it out.
            if (claimed.bound() == Bound.AT_MOST
                    && claimed.text().matches("(?is)(up to|as m|a maximum|bis zu|hasta).*")
                    && beyond == side
                    && value < 0.8 * claimed.value()) {
                return Relation.CONFLICTS;
            }
            if (beyond == side || (beyond == 0 && inclusive)) {
                return Relation.AGREES;
            }
            return statedSide == side || (beyond == 0 && stated.bound() != Bound.NEARLY)
                    ? Relation.OVERSTATES
                    : Relation.CONFLICTS;
        }
        if (claimed.bound() == Bound.NEARLY && (beyond > 0 || (beyond == 0 && statedSide > 0))) {
            return same && beyond > 0 && near(claimed.value(), value, value * 0.02)
                    ? Relation.AGREES
                    : Relation.CONFLICTS;
        }
        // An estimate given to three digits or more claims those digits.
        boolean round = Math.abs(claimed.value()) / Math.max(step, roundness(claimed.value())) < 100;
        double reach = claimed.unit().equals(Units.PERCENT)
                ? Math.min(4, Math.abs(claimed.value()) * ESTIMATE)
                : Math.abs(claimed.value()) * ESTIMATE;
        if (same || (claimed.bound() != Bound.EXACT && round && near(claimed.value(), value, 2 * reach))) {
            return statedSide < 0 ? Relation.OVERSTATES : Relation.AGREES;
        }
        boolean possible = (statedSide != 0 && beyond == -statedSide)
                || (coarse > step && near(claimed.value(), value, coarse))
                || (stated.bound() != Bound.EXACT && near(claimed.value(), value, Math.abs(value) * ESTIMATE));
        return possible ? Relation.OVERSTATES : Relation.CONFLICTS;
    }

    private static Relation againstRange(Quantity claimed, double low, double high, double step) {
        if (claimed.upper() != null) {
            return near(claimed.value(), low, step) && near(claimed.upper(), high, step)
                    ? Relation.AGREES
                    : Relation.CONFLICTS;
        }
        int side = side(claimed.bound());
        if ((side > 0 && claimed.value() <= low) || (side < 0 && claimed.value() >= high)) {
            return Relation.AGREES;
        }
        if (claimed.value() < low || claimed.value() > high) {
            return Relation.CONFLICTS;
        }
        return claimed.bound() == Bound.ABOUT && high <= 1.5 * low ? Relation.AGREES : Relation.OVERSTATES;
    }

    /** A bare "$" may be any country's dollar. */
    public static boolean differentCurrencies(Quantity a, Quantity b) {
        boolean dollars = a.unit().endsWith("D") && b.unit().endsWith("D") && (bareDollar(a) || bareDollar(b));
        return Units.isMoney(a.unit()) && Units.isMoney(b.unit()) && !a.unit().equals(b.unit()) && !dollars;
    }

    private static boolean bareDollar(Quantity quantity) {
        return quantity.unit().equals("USD") && !quantity.text().contains("US");
    }

    private static boolean differentShares(Quantity a, Quantity b) {
        return !a.unit().equals(b.unit()) && Set.of(a.unit(), b.unit()).equals(Set.of(Units.PERCENT, Units.POINTS));
    }

    public static double inUnitOf(Quantity claimed, Quantity stated, double value) {
        return Units.convert(value, stated.unit(), claimed.unit());
    }

    private static int side(Bound bound) {
        return switch (bound) {
            case MORE_THAN, AT_LEAST -> 1;
            case LESS_THAN, AT_MOST -> -1;
            default -> 0;
        };
    }

    /** The place of a whole number's last digit that is not zero, leaving it two digits. */
    private static double roundness(double value) {
        double place = 1;
        while (Math.abs(value) >= 100 * place && value % (10 * place) == 0) {
            place *= 10;
        }
        return place == 1 ? 0 : place;
    }

    private static boolean near(double a, double b, double step) {
        return Math.abs(a - b) <= step * 0.5000001;
    }
}
