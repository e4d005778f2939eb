/**
 * The {@code vitrine} command. It checks what can be checked before the slow start, then runs Payara Micro in its own
 * process, so that there is one process to watch and to stop. It is packed in a jar of its own, not in the WAR.
 */
@NullMarked
package app.vitrine.launcher;

import org.jspecify.annotations.NullMarked;
