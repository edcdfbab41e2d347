/**
 * Turns scores into verdicts, risk and action, by a profile. Every rule that fires is named in the result.
 *
 * <p>Thresholds belong to the judge and not to the profile, since each judge's scores are calibrated in their own way.
 * A claim that could not be checked is INSUFFICIENT too: only its reasons tell it from one that was not found.
 */
@NullMarked
package app.plumbline.verdict;

import org.jspecify.annotations.NullMarked;
