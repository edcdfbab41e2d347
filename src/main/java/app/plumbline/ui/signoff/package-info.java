/** Signing a draft, showing how its signatures stand, and sealing and verifying review packages. */
@NullMarked
package app.plumbline.ui.signoff;

import org.jspecify.annotations.NullMarked;
