/**
 * What people do with the machine's results: decisions, corrections, signatures and the audit trail.
 *
 * <p>Everything here is an immutable value or a function of values. A {@link app.plumbline.review.Ruling} records a
 * digest of what it was made on, so it stands exactly while the claim and its evidence are what the reviewer saw.
 */
@NullMarked
package app.plumbline.review;

import org.jspecify.annotations.NullMarked;
