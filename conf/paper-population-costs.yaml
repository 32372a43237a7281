# yaml-language-server: $schema=sweep.schema.json
# The paper's population-wide costs. When measures are paid for by everyone, does it pay to tighten
# them as prevalence grows? The paper prints upsilon = 50 and zeta near 0; the smaller values of
# upsilon find where feedback appears. Its maps show graded control, hence the 9 levels beside the 2.
grid:
  model: sir
  population: [100, 250]
  levels: [2, 9]
  u_max: 0.8
  q_eff: 1
  r0: [1.1, 1.6, 2.5, 3.5]
  zeta: 0
  upsilon: [0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 50]
policies: true
