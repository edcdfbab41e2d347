/**
 * Reads agents' logs. Every format becomes an {@link app.plumbline.model.AgentRun}, a list of steps in the order they
 * happened, and {@link app.plumbline.ingest.logs.Answers} alone decides which of them can support an answer.
 *
 * <p>Formats are told apart record by record, by shape, since they nest: a Langfuse observation may hold an OpenAI
 * response, and an OpenTelemetry attribute a LangChain message.
 */
@NullMarked
package app.plumbline.ingest.logs;

import org.jspecify.annotations.NullMarked;
