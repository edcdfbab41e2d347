package app.plumbline.model;

import java.util.List;

/** A document's claims in reading order, and what was set aside. */
public record Extraction(List<Claim> claims, List<Skipped> skipped) {
    public Extraction {
        claims = List.copyOf(claims);
        skipped = List.copyOf(skipped);
    }
}
