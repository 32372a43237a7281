# yaml-language-server: $schema=sweep.schema.json
# The paper's cost ratios. How much dearer than the optimum is it to wait until prevalence passes a
# threshold, with 2% or 4% infected at the start? N, the levels and h are as in the policy maps.
grid:
  model: sir
  population: 250
  levels: 2
  u_max: 0.8
  q_eff: 1
  r0: 3.5
  zeta: {from: 0.1, to: 5.1, step: 0.25}
  initial_prevalence: [0.02, 0.04]
thresholds: [0, 0.02, 0.04, 0.06, 0.08, 0.1, 0.12, 0.14, 0.16, 0.18, 0.2, 0.25, 0.3, 0.35, 0.4, 0.5]
