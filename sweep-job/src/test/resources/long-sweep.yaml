models:
  sirs:
    compartments: [s, i, r]
    infected: [i]
    prevalence: i
    remainder: r
    parameters: {omega: 0.1}
    events:
      - {from: s, to: i, rate: r0 * gamma * s * i / N * h}
      - {from: i, to: r, rate: gamma * i}
      - {from: r, to: s, rate: omega * r}
grid:
  - model: [si, sir]
    population: [30, 1200]
    r0: {from: 1.01, to: 4, step: 0.01}
    q_eff: 0.3
    upsilon: [0, 0.001]
    h_shape: [linear, quadratic, "exp(-3 * q_eff * u)"]
  - model: [seir, sirs]
    population: 15
    r0: [1.6, 3.5]
    upsilon: [0, 0.05]
    label: small
thresholds: [0.1]
