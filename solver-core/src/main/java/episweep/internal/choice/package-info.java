/** Chooses the algorithm for a method and a model. The only package that uses the algorithms'. */
package episweep.internal.choice;
