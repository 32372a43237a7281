/**
 * Turns YAML into a tree of texts that know their place. It uses SnakeYAML Engine's parser and the
 * text package, and knows nothing of sweeps.
 */
package episweep.sweep.yaml;
