package app.plumbline.review;

import app.plumbline.model.Span;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a reviewer made a claim that extraction would not.
 *
 * @param wording what is checked in place of the text, if the reviewer gave one
 * @param replaces the extracted claims that it stands in for
 */
public record Shape(Kind kind, @Nullable String wording, List<Replaced> replaces) {
    public enum Kind {
        ADDED,
        REWORDED,
        SPLIT,
        MERGED
    }

    /** An extracted claim. Several may share a span, and then the statement tells them apart. */
    public record Replaced(Span span, String statement) {}

    public Shape {
        replaces = List.copyOf(replaces);
    }

    /** The shape of a claim made out of these. */
    public static Shape from(Kind kind, @Nullable String wording, List<ReviewedClaim> claims) {
        return new Shape(
                kind,
                wording,
                claims.stream().flatMap(Shape::replacedWith).distinct().toList());
    }

    private static Stream<Replaced> replacedWith(ReviewedClaim claim) {
        Shape shape = claim.shape();
        return shape == null
                ? Stream.of(new Replaced(claim.span(), claim.claim().statement()))
                : shape.replaces.stream();
    }

    Shape moved(UnaryOperator<Span> move) {
        return new Shape(
                kind,
                wording,
                replaces.stream()
                        .map(old -> new Replaced(move.apply(old.span()), old.statement()))
                        .toList());
    }
}
