# Two age groups under one control. The outbreak starts among the young, and a case among the old
# costs `severity` times as much. Does control respond to the young's prevalence as it does in SIR?
models:
  sir_two_groups:
    compartments: [s1, i1, r1, s2, i2, r2]
    infected: [i1, i2]
    prevalence: i1
    remainder: r1
    parameters: {older: 10, mixing: 0.3, severity: 5}
    initial: {s2: older}
    events:
      - {from: s1, to: i1, rate: r0 * gamma / N * h * s1 * (i1 + mixing * i2)}
      - {from: s2, to: i2, rate: r0 * gamma / N * h * s2 * (i2 + mixing * i1)}
      - {from: i1, to: r1, rate: gamma * i1}
      - {from: i2, to: r2, rate: gamma * i2}
    cost: zeta * (i1 + i2) * z + i1 + severity * i2

grid:
  model: sir_two_groups
  population: 30
  r0: [1.6, 2.5, 3.5]
  q_eff: [0.3, 0.5, 0.8]
  zeta: [1, 10]
  h_shape: [linear, quadratic]
  mixing: [0.3, 1]
  severity: [1, 5]
