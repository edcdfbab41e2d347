package app.plumbline.review;

/**
 * A reviewer's word that a citation of one draft means this source.
 *
 * @param label the citation's address, or else its bibliography entry, or else its label
 */
public record Binding(String label, String source) {}
