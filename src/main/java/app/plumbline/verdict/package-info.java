/** Turns scores into verdicts, risk and action, by a profile. Every rule that fires is named in the result. */
@NullMarked
package app.plumbline.verdict;

import org.jspecify.annotations.NullMarked;
