/**
 * All HTTP. Every request goes through {@link app.plumbline.remote.Http}, which follows redirects itself so that each
 * hop passes the request's {@link app.plumbline.remote.AddressRule}.
 */
@NullMarked
package app.plumbline.remote;

import org.jspecify.annotations.NullMarked;
