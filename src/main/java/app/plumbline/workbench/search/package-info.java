/**
 * Looks on the web for evidence on the claims that the sources leave unsettled. It only finds and fetches pages: they
 * become ordinary sources, and the ordinary check, with its gate, says what they prove.
 */
@NullMarked
package app.plumbline.workbench.search;

import org.jspecify.annotations.NullMarked;
