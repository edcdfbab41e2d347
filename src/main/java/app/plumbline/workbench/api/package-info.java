/**
 * What the HTTP API does, without the HTTP. {@link app.plumbline.workbench.api.Api} is the way in. Methods run on the
 * caller's thread, many at once. Nothing that a request holds is ever taken for a path, and the network is used only as
 * {@link app.plumbline.workbench.api.ApiOptions} allow.
 */
@NullMarked
package app.plumbline.workbench.api;

import org.jspecify.annotations.NullMarked;
