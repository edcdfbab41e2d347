/** The audit log's page. */
@NullMarked
package app.plumbline.ui.audit;

import org.jspecify.annotations.NullMarked;
