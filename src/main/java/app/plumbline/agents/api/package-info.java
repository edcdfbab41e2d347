/** What a project keeps of the answers that pipelines send it over HTTP. */
@NullMarked
package app.plumbline.agents.api;

import org.jspecify.annotations.NullMarked;
