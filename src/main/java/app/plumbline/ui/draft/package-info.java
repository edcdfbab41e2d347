/** The draft's page: its editor, the table of its claims, and bringing drafts in. */
@NullMarked
package app.plumbline.ui.draft;

import org.jspecify.annotations.NullMarked;
