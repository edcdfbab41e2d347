/**
 * Sentences, words, quantities, dates and names. Everything here is a pure function of its text, and spans count into
 * that text. Grammar and word meanings are English only; sentences, figures and dates are read in other languages too.
 */
@NullMarked
package app.plumbline.language;

import org.jspecify.annotations.NullMarked;
