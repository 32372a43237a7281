# yaml-language-server: $schema=sweep.schema.json
# Does the best intervention follow prevalence? A first look over all five axes.
grid:
  model: [si, sir, seir]
  population: 50
  r0: {from: 1.1, to: 3.5, step: 0.2}
  zeta: {from: 0.1, to: 100, count: 7, scale: log}
  q_eff: [0.3, 0.5, 0.8, 1]
  h_shape: [linear, quadratic, cubic]
