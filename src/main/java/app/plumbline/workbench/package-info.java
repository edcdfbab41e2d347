/**
 * The one API that every door calls. Start at {@link app.plumbline.workbench.Workbench}, which opens a {@link
 * app.plumbline.workbench.Session}.
 *
 * <p>Any thread may call any method. One that changes something has saved the change when it returns, so it waits for
 * the disk and a window should call it off its own thread. One that reads files or the network returns a {@link
 * app.plumbline.workbench.Job} at once. What a user got wrong is a {@link app.plumbline.model.BadInputException},
 * and has changed nothing. Checks start by themselves after every change that calls for one.
 */
@NullMarked
package app.plumbline.workbench;

import org.jspecify.annotations.NullMarked;
