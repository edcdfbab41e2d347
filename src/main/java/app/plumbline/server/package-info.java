/** The HTTP door: routes, JSON and status codes. docs/openapi.yaml describes it, and {@code workbench.api} does the work. */
@NullMarked
package app.plumbline.server;

import org.jspecify.annotations.NullMarked;
