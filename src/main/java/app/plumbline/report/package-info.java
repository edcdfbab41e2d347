/**
 * Writes results for people and for programs. Each {@link app.plumbline.report.Format} has one exporter.
 *
 * <p>Drafts, sources and reviewers' notes are untrusted. Every exporter escapes them for its own medium, so they
 * never become markup, a spreadsheet formula or a terminal command.
 */
@NullMarked
package app.plumbline.report;

import org.jspecify.annotations.NullMarked;
