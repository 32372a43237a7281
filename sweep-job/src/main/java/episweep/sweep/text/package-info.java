/**
 * Files, names and numbers as people save and type them, and the mistakes found in them. It knows
 * nothing of sweeps, and uses Hadoop only for files that are not local.
 */
package episweep.sweep.text;
