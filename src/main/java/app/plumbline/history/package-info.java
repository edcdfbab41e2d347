/**
 * Which sources models cite over time, and whether those citations hold up.
 *
 * <p>A {@link app.plumbline.history.Pull} writes to a {@link app.plumbline.history.Stage}, never to the project. Each
 * line of a stage holds one page together with the checkpoint after it, so the two cannot disagree after a crash.
 */
@NullMarked
package app.plumbline.history;

import org.jspecify.annotations.NullMarked;
