/** What a reviewer does to claims, and the commands and forms that ask for it. */
@NullMarked
package app.plumbline.ui.review;

import org.jspecify.annotations.NullMarked;
