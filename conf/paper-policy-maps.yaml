# yaml-language-server: $schema=sweep.schema.json
# The paper's four policy maps. With targeted costs only, does control ever tighten as prevalence
# grows, and how far does it reach? The paper gives neither N nor the levels; these are the values
# in its authors' scripts: N = 250, u of 0 or 0.8, and h = 1 - u.
grid:
  model: sir
  population: 250
  levels: 2
  u_max: 0.8
  q_eff: 1
  r0: [1.6, 3.5]
  zeta: [1, 10]
policies: true
