/** The command line: one class for each command. The last stage, which nothing else may use. */
package episweep.cli;
