package app.plumbline.model;

import java.util.List;

/**
 * One page of a source as it was printed, turned so that its text is upright.
 *
 * @param page counted from 1
 * @param pages how many the source has
 * @param marks where the passage asked for stands; empty if it is not on this page
 */
@SuppressWarnings("ArrayRecordComponent") // Shown once, and never compared.
public record PageImage(int page, int pages, byte[] png, List<Mark> marks) {
    /** A rectangle in fractions of the page's width and height, from its top left corner. */
    public record Mark(double x, double y, double width, double height) {}

    public PageImage {
        marks = List.copyOf(marks);
    }
}
