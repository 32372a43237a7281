# Superspreading. A share of all infections comes in bursts of five, at a fifth of the rate, which
# keeps the mean and raises the variance. Does clumped transmission call for feedback?
models:
  sir_bursts:
    compartments: [s, i, r]
    infected: [i]
    parameters: {burst_share: 0.5}
    events:
      - {from: s, to: i, rate: (1 - burst_share) * r0 * gamma * s * i / N * h}
      - {from: s, to: i, count: 5, rate: burst_share / 5 * r0 * gamma * s * i / N * h}
      - {from: i, to: r, rate: gamma * i}

grid:
  model: sir_bursts
  population: 100
  r0: [1.6, 2.5, 3.5]
  q_eff: [0.3, 0.5, 0.8]
  zeta: [1, 10]
  h_shape: [linear, quadratic]
  burst_share: [0, 0.5, 0.9]
