# yaml-language-server: $schema=sweep.schema.json
# The paper finds no use for prevalence feedback over "a very broad class" of parameters. Is there a
# counterexample among 106,875 scenarios over all five axes, and what does never adjusting cost?
grid:
  model: [si, sir, seir]
  population: 50
  r0: {from: 1.1, to: 3.5, step: 0.1}
  zeta: {from: 0.1, to: 100, count: 25, scale: log}
  q_eff: {from: 0.1, to: 1, step: 0.05}
  h_shape: [linear, quadratic, cubic]
