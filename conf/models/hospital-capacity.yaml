# Hospital capacity. Each case beyond the number of beds costs `penalty` more, so the cost is no
# longer in proportion to prevalence. Does control tighten as the beds fill?
models:
  sir_beds:
    compartments: [s, i, r]
    infected: [i]
    parameters: {beds: 10, penalty: 20}
    events:
      - {from: s, to: i, rate: r0 * gamma * s * i / N * h}
      - {from: i, to: r, rate: gamma * i}
    cost: zeta * i * z + i + penalty * max(i - beds, 0)

grid:
  model: sir_beds
  population: 100
  r0: [1.6, 2.5, 3.5]
  q_eff: [0.3, 0.5, 0.8]
  zeta: [1, 10]
  h_shape: [linear, quadratic]
  beds: 10
  penalty: [0, 2, 20]
