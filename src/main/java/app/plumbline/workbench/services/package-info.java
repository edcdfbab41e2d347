/**
 * The remote services that a user can turn on: their settings, keys, usage and spending caps. All of it is kept with the
 * user and none with a project, so opening someone's project never sends text anywhere.
 */
@NullMarked
package app.plumbline.workbench.services;

import org.jspecify.annotations.NullMarked;
